// Builds harnesses from a 150% file as a receiver's tool would: with libxml2, none of the product's code, and no
// inference. A part is in a harness only if one of its modules, assemblies or module lists names it.
import { readWithLibxml } from './reference';

const DMU_TOLERANCE_MM = 0.11;

export function asReceiver(bytes) {
  const { all, ref, refs, lengthOf, amount, ids } = readWithLibxml(bytes);
  const structures = (content) => all('PartStructureSpecification').filter((each) => each.text('Content') === content);
  const roleOf = (part, type) => part.kids('Role').find((role) => role.type === type);
  const subComponents = (part) => refs(roleOf(part, 'PartWithSubComponentsRole'), 'SubComponent');
  const modules = refs(structures('Harness')[0], 'InBillOfMaterial');
  const lists = all('ModuleListConfiguration');
  const routings = all('Routing');
  const partOf = (element) => (element.tag === 'Component' ? element : partOf(element.parent));
  const contacts = all('ContactPoint').map((point) => {
    const terminal = ref(point, 'MountedTerminal');
    const cavities = point.kids('CavityMounting').flatMap((each) => refs(each, 'EquippedCavityRef'));
    const ends = point.kids('WireMounting').flatMap((each) => refs(each, 'ReferencedWireEnd'));
    const splice = terminal?.type === 'SpliceTerminalRole' ? partOf(terminal) : undefined;
    // The wires of a splice are joined by it, however many contact points they have.
    return { point, terminal, ends, splice, junction: splice?.id ?? cavities[0]?.id ?? terminal?.id ?? point.id };
  });
  const splices = all('SpliceTerminalRole')
    .map(partOf)
    .filter((part) => part.parent.parent === modules[0].parent.parent);

  function partsOf(chosen) {
    const completions = lists
      .filter((list) => refs(list, 'ModuleInList').some((role) => chosen.includes(role.parent)))
      .flatMap((list) => refs(list, 'CompletionComponents'));
    const parts = new Set([...chosen, ...completions]);
    for (const part of parts) for (const each of subComponents(part)) parts.add(each);
    return parts;
  }

  const modulesNamed = (moduleIds) => moduleIds.map((id) => ids.get(id));

  /** What keeps the harness of those modules from being built. */
  function faultsOf(moduleIds) {
    const parts = partsOf(modulesNamed(moduleIds));
    const has = (element) => parts.has(partOf(element));
    const faults = [];
    for (const { terminal, ends } of contacts) {
      const [wired, lacking] = [ends.filter(has), ends.filter((end) => !has(end))];
      for (const { parent: wire } of wired) {
        if (lacking.length > 0) faults.push(`${wire.name} shares a contact point with a wire that is missing`);
        if (terminal && !has(terminal)) faults.push(`${wire.name} lacks ${partOf(terminal).name}`);
      }
    }
    for (const splice of splices.filter(has))
      if (!contacts.some((each) => each.splice === splice && each.ends.some(has)))
        faults.push(`${splice.name} has no wire`);
    return faults;
  }

  /** For each cavity or ring terminal in the harness of those modules, a key that those on one potential share. */
  function potentialsOf(moduleIds) {
    const parts = partsOf(modulesNamed(moduleIds));
    const parents = new Map();
    const rootOf = (key) => (parents.has(key) ? rootOf(parents.get(key)) : key);
    const pins = [];
    for (const { ends, junction, splice } of contacts)
      for (const end of ends.filter((each) => parts.has(partOf(each)))) {
        const [a, b] = [rootOf(junction), rootOf(end.parent.id)];
        if (a !== b) parents.set(a, b);
        if (!splice) pins.push(junction);
      }
    return new Map(pins.map((pin) => [pin, rootOf(pin)]));
  }

  /** Faults that do not depend on the chosen modules. */
  function faultsOfFile() {
    const everything = partsOf(modules);
    const faults = modules[0].parent.parent.children
      .flatMap((specification) => specification.kids('Component'))
      .filter((part) => !everything.has(part))
      .map((part) => `${part.name} is in no module`);
    for (const module of modules) {
      const bill = refs(
        ref(roleOf(module, 'PartWithSubComponentsRole'), 'PartStructureSpecification'),
        'InBillOfMaterial',
      );
      const sorted = (parts) =>
        parts
          .map(({ id }) => id)
          .sort()
          .join();
      if (sorted(bill) !== sorted(subComponents(module))) faults.push(`the bill of ${module.name} is not its content`);
    }
    for (const routing of routings) {
      const [wire, path] = [ref(routing, 'RoutedElement'), refs(routing.kid('Path'), 'Segment')];
      const nodes = path.map((segment) => [ref(segment, 'StartNode'), ref(segment, 'EndNode')]);
      if (nodes.some((own, i) => i > 0 && !own.some((node) => nodes[i - 1].includes(node))))
        faults.push(`the route of ${wire.name} has a gap`);
      const stated = wire.kids('WireLength').find((each) => each.text('LengthType') === 'DMU');
      const routedMm = path.reduce((total, segment) => total + lengthOf(segment), 0);
      // A bought wire keeps its length, wherever it is laid.
      if (
        stated &&
        !partOf(wire).kid('InstanciatedOccurrence') &&
        Math.abs(amount(stated.kid('LengthValue')) - routedMm) > DMU_TOLERANCE_MM
      )
        faults.push(`the length of ${wire.name} is not that of its route`);
    }
    return faults;
  }

  return {
    modules: modules.map(({ id }) => id),
    configurations: structures('Variant').map((each) => refs(each, 'InBillOfMaterial').map(({ id }) => id)),
    faultsOf,
    potentialsOf,
    faultsOfFile,
  };
}
