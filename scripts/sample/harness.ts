// The sample's harness file, with every splice wired and none placed.
import { updateDmuLength } from '../../src/core/commands/lengths/update-lengths';
import { addRouting, setRoute } from '../../src/core/commands/routes/routings';
import { attach } from '../../src/core/commands/splices/contacts';
import { locationDraft } from '../../src/core/commands/topology/locations';
import { draft, type Draft } from '../../src/core/document/draft';
import type { Part } from '../../src/core/harness/parts/parts';
import { placedPositionsOf } from '../../src/core/harness/routes/routes';
import { shortestWalk } from '../../src/core/harness/topology/router';
import { wireEndsOf, type WireEnd } from '../../src/core/harness/wires/wires';
import type * as V from '../../src/core/model/classes.generated';
import { ofClass, type Vec, type VecFile } from '../../src/core/model/vec';
import { Builder, english } from './builder';
import { addCablePart, addFittings, addHousings, addSpliceParts, addWirePart } from './catalogue';
import { CAMERA_CABLE, CONNECTORS, HARNESS_NUMBER, ON_POINT, ON_WAY, SPLICES, WIRES, type Spot } from './door';
import { addTopology } from './topology';

export function harnessFile(): VecFile {
  const b = new Builder();
  const { tx } = b;
  const harness = b.part(HARNESS_NUMBER, 'PartStructure', 'Harness, front door, left', 'HarnessDescription');
  const { node, segment } = addTopology(b, harness.specify);
  const composition = harness.specify(draft('CompositionSpecification', { Identification: 'COMPONENTS' }));
  const placements = harness.specify(draft('PlacementSpecification', { Identification: 'PLACEMENTS' }));
  const contacting = harness.specify(draft('ContactingSpecification', { Identification: 'CONTACTING' }));

  const parts = new Map<string, Part>();
  const use = (name: string, version: Vec<V.PartVersion>, role: Draft<V.Role>, description?: string): Part => {
    const Description = description ? english(description) : undefined;
    const part = tx.add(
      composition,
      'Component',
      draft('PartOccurrence', { Identification: name, Description, Role: role, Part: version }),
    );
    parts.set(name, part);
    return part;
  };
  const placed = (part: Part, specification: Vec<V.PlaceableElementSpecification>) => ({
    Identification: part.name,
    PlacedElement: tx.add(
      part,
      'Role',
      draft('PlaceableElementRole', { PlaceableElementSpecification: specification }),
    ),
  });
  const location = (name: string, at: Spot): Draft<V.Location> =>
    locationDraft(tx, name, typeof at === 'number' ? { node: node(at) } : { segment: segment(at[0]), offsetMm: at[1] });

  const housings = addHousings(b);
  for (const [name, at, number, description] of CONNECTORS) {
    const { version, housing, placeable } = housings.get(number)!;
    const slot = housing.child('Slot')!.as('Slot')!;
    const CavityReference = slot
      .children('Cavity')
      .map((cavity) =>
        draft('CavityReference', { Identification: cavity.text('CavityNumber'), ReferencedCavity: cavity }),
      );
    const SlotReference = draft('SlotReference', { Identification: 'A', ReferencedSlot: slot, CavityReference });
    const part = use(
      name,
      version,
      draft('ConnectorHousingRole', { ConnectorHousingSpecification: housing, SlotReference }),
      description,
    );
    tx.add(
      placements,
      'Placement',
      draft('OnPointPlacement', { ...placed(part, placeable), Location: location(name, at) }),
    );
  }

  const fittings = addFittings(b);
  const fit = (name: string, number: string) => {
    const { version, role, placeable } = fittings.get(number)!;
    return placed(use(name, version, role), placeable);
  };
  for (const [name, number, at] of ON_POINT) {
    tx.add(placements, 'Placement', draft('OnPointPlacement', { ...fit(name, number), Location: location(name, at) }));
  }
  for (const [name, number, from, to, path, below] of ON_WAY) {
    const way = {
      StartLocation: location('Start', from),
      EndLocation: location('End', to),
      Path: draft('Path', { Segment: path.map(segment) }),
    };
    const IsOnTopOf = placements.children('Placement').find((placement) => placement.name === below);
    tx.add(placements, 'Placement', draft('OnWayPlacement', { ...fit(name, number), ...way, IsOnTopOf }));
  }

  const spliceParts = addSpliceParts(b, false);
  for (const { name, part, description } of SPLICES) {
    const { version, terminal } = spliceParts.get(part)!;
    const SpliceType = terminal.children('WireReception').length > 1 ? 'InlineSplice' : 'EndSplice';
    use(name, version, draft('SpliceTerminalRole', { TerminalSpecification: terminal, SpliceType }), description);
  }

  const contact = (end: WireEnd, target: string): void => {
    const [name, number] = target.split(':');
    const part = parts.get(name!)!;
    if (!number) return attach(tx, part, end);
    const cavity = ofClass(part.subtree(), 'CavityReference').find((each) => each.name === number);
    const CavityMounting = draft('CavityMounting', { EquippedCavityRef: cavity });
    const WireMounting = draft('WireMounting', { ReferencedWireEnd: end });
    tx.add(contacting, 'ContactPoint', draft('ContactPoint', { Identification: target, CavityMounting, WireMounting }));
  };
  const addWire = (
    name: string,
    { version, wire }: ReturnType<typeof addWirePart>,
    ends: Record<string, string[]>,
  ): void => {
    const role = use(name, version, draft('WireRole', { WireSpecification: wire }))
      .child('Role')!
      .as('WireRole')!;
    const elements = ofClass(wire.subtree(), 'WireElement');
    for (const element of elements) {
      const targets = ends[element.name] ?? [];
      const WireEnd = targets.map((_, PositionOnWire) => draft('WireEnd', { PositionOnWire }));
      const Identification = elements.length > 1 ? `${name}-${element.name}` : name;
      const reference = tx.add(
        role,
        'WireElementReference',
        draft('WireElementReference', { Identification, ReferencedWireElement: element, WireEnd }),
      );
      wireEndsOf(reference).forEach((end, i) => contact(end, targets[i]!));
      const [from, to] = wireEndsOf(reference).map((end) => placedPositionsOf(end)[0]);
      if (!from || !to) continue;
      setRoute(tx, addRouting(tx, reference, node(1)), shortestWalk(from, [to])!);
      updateDmuLength(tx, reference, {});
    }
  };
  const wireParts = new Map<string, ReturnType<typeof addWirePart>>();
  WIRES.forEach(([from, to, area, colours], i) => {
    const key = `${area} ${colours}`;
    if (!wireParts.has(key)) wireParts.set(key, addWirePart(b, area, colours));
    addWire(`W${i + 1}`, wireParts.get(key)!, { Wire: [from, to] });
  });
  const cableEnds = ['A', 'B', 'Shield'].map((name, i): [string, string[]] => [
    name,
    [CAMERA_CABLE.from[i]!, CAMERA_CABLE.to[i]!],
  ]);
  addWire(CAMERA_CABLE.name, addCablePart(b), Object.fromEntries(cableEnds));

  harness.specify(
    draft('PartStructureSpecification', { ...harness.own, Content: 'Harness', InBillOfMaterial: [...parts.values()] }),
  );
  return b.file;
}
