// Finds or writes the part for a wire with given values. One stock serves one edit, and reads the file's parts once.
import type { Draft } from '../../../document/draft';
import type { Transaction } from '../../../document/transaction';
import { refuse } from '../../../errors';
import { catalogueOf, type CataloguePart } from '../../../harness/parts/catalogue';
import { colourIdentity } from '../../../harness/parts/colours';
import { partVersionOf, type Part } from '../../../harness/parts/parts';
import { bestDescribed, cableOfPart } from '../../../harness/wires/cables';
import { flattenTree, wireTreeOf, type WireSpecification } from '../../../harness/wires/wire-tree';
import type { Wire } from '../../../harness/wires/wires';
import { getOrCreate, groupBy, present, unique } from '../../../lists';
import type * as V from '../../../model/classes.generated';
import { cachedName } from '../../../model/names';
import { lengthMm } from '../../../model/units';
import { ofClass, type Vec } from '../../../model/vec';
import type { Workspace } from '../../../package/workspace';
import { figure, listed } from '../../../wording';
import { freeNamesBeside } from '../../naming';
import type { PartChoice } from '../../parts/definition';
import { addPartNumber, masterIn } from '../../parts/master';
import { partAdder } from '../../parts/occurrence';
import { conductorsIn, isSameArea, overlaid, valuesOf, type Conductor, type WireValues } from './conductors';
import { exchangeWirePart, ownSpecificationOf, removeIfUnusedWire, type WireMaster } from './exchange';
import { writeChangedWire, writeWire } from './specifications';

type Described = Conductor & { material?: string };

export const wireSpecificationIn = ({ specifications }: Pick<CataloguePart, 'specifications'>) =>
  bestDescribed(ofClass(specifications, 'WireSpecification'));

/** Equal for wires with the same conductors, apart from their type and material. */
const keyOf = (conductors: readonly Conductor[]): string =>
  JSON.stringify(
    conductors.map(({ name, isShield, areaMm2, colour }) => [
      conductors.length > 1 && name,
      isShield,
      figure(areaMm2 ?? 0),
      colourIdentity(colour ?? ''),
    ]),
  );

/** The layers around the conductors, which a twisted pair and a shielded cable differ in. */
const layersOf = (wire: WireSpecification): string =>
  flattenTree(wireTreeOf(wire).root)
    .filter(({ children }) => children.length > 0)
    .map(({ specification, children }) => [
      children.length,
      !!specification?.ref('InsulationSpecification'),
      lengthMm(specification?.ref('WireGroupSpecification')?.child('LengthOfTwist')),
    ])
    .join();

const makeOf = (conductors: readonly Described[]): string =>
  JSON.stringify(conductors.map(({ wireType, material }) => [wireType, material]));

const diameterOf = (wire: WireSpecification) => lengthMm(wireTreeOf(wire).root.specification?.child('OutsideDiameter'));

export class WireStock {
  readonly addPart: (part: Draft<V.OccurrenceOrUsage>) => Part;
  private readonly masters = new Map<CataloguePart | string, WireMaster>();
  private readonly replaced = new Set<WireSpecification>();
  private readonly unnumbered: Map<string, WireSpecification[]>;
  private numbered: Map<string, { part: CataloguePart; specification: WireSpecification }[]> | undefined;
  private freeName: ((wanted: string) => string) | undefined;
  private readonly lostNumbers: string[] = [];

  constructor(
    private readonly tx: Transaction,
    private readonly workspace: Workspace,
    private readonly document: Vec<V.DocumentVersion>,
  ) {
    this.addPart = partAdder(tx, document);
    const own = ofClass(document.children('Specification'), 'WireSpecification');
    this.unnumbered = groupBy(
      own.filter((each) => !each.ref('DescribedPart')),
      (each) => keyOf(conductorsIn(each)),
    );
  }

  known(part: CataloguePart): WireMaster {
    return getOrCreate(this.masters, part, () => {
      const master = masterIn(this.tx, this.document.file, part);
      const specification = wireSpecificationIn(master) ?? refuse(`part "${part.partNumber}" is no wire`);
      return { version: master.version, specification };
    });
  }

  /** A part number that no file knows. It is described by `conductors` alone. */
  newPart(choice: PartChoice & { partNumber: string }, conductors: readonly Conductor[]): WireMaster {
    return getOrCreate(this.masters, choice.partNumber, () => {
      const { version, document } = addPartNumber(this.tx, this.document.file, choice, 'wire', this.document);
      return { version, specification: writeWire(this.tx, document, choice.partNumber, conductors, version) };
    });
  }

  /** A wire with no part number, of which nothing is known but `conductors`. */
  plain(conductors: readonly Conductor[]): WireMaster {
    const isPlain = (each: WireSpecification): boolean =>
      conductors.length === 1 || wireTreeOf(each).root.element?.name === 'Cable';
    return this.withoutNumber(conductors, isPlain, (name) => writeWire(this.tx, this.document, name, conductors));
  }

  private withoutNumber(
    conductors: readonly Described[],
    fits: (specification: WireSpecification) => boolean,
    write: (name: string) => WireSpecification,
  ): WireMaster {
    const alike = getOrCreate(this.unnumbered, keyOf(conductors), () => []);
    let specification = alike.find((each) => makeOf(conductorsIn(each)) === makeOf(conductors) && fits(each));
    if (!specification) alike.push((specification = write(this.nameFor(conductors))));
    return { version: undefined, specification };
  }

  private nameFor(conductors: readonly Conductor[]): string {
    const { wireType = 'Wire', areaMm2, colour } = conductors[0]!;
    const wanted = present(conductors[1] ? ['Cable', conductors.length] : [wireType, areaMm2, colour]).join('-');
    this.freeName ??= freeNamesBeside(this.document.children('Specification').map(cachedName));
    return this.freeName(wanted);
  }

  /** The numbered parts that a wire like `old` could be with these conductors. The harness's own come before a library's. */
  private fittingParts(old: WireSpecification, conductors: readonly Described[]): CataloguePart[] {
    if (!conductors.every(({ areaMm2, isShield }) => areaMm2 ?? isShield)) return [];
    this.numbered ??= groupBy(
      catalogueOf(this.workspace).flatMap((part) => {
        const specification = wireSpecificationIn(part);
        return specification ? { part, specification } : [];
      }),
      ({ specification }) => keyOf(conductorsIn(specification)),
    );
    const isOfMake = (offered: Described, i: number): boolean =>
      (['wireType', 'material'] as const).every((field) => [undefined, offered[field]].includes(conductors[i]![field]));
    const fitting = (this.numbered.get(keyOf(conductors)) ?? [])
      .filter(({ specification }) => layersOf(specification) === layersOf(old))
      .filter(({ specification }) => conductorsIn(specification).every(isOfMake))
      .map(({ part }) => part);
    const own = fitting.filter(({ source }) => source === this.workspace);
    return own.length > 0 ? own : fitting;
  }

  /** Changes values of the cable's wires. It gets the one part that then fits, or else no part number. */
  change(part: Part, changes: ReadonlyMap<Wire, WireValues>): void {
    const old = ownSpecificationOf(part) ?? refuse(`"${part.name}" has no WireSpecification`);
    const before = conductorsIn(old);
    const conducts = (element: Vec<V.WireElement> | undefined): boolean =>
      before.some((each) => each.element === element);
    const wanted = new Map<Vec<V.WireElement> | undefined, WireValues>();
    for (const wire of cableOfPart(part).wires) {
      const [element, change] = [wire.ref('ReferencedWireElement'), changes.get(wire)];
      if (conducts(element)) wanted.set(element, overlaid(valuesOf(this.workspace, wire), change));
      else if (change) wanted.set(element, { ...change, areaMm2: undefined });
      // Some files give a single core as an insulation around a bare conductor.
      if (!conducts(element) && change?.areaMm2 && before.length === 1)
        wanted.set(before[0]!.element, { areaMm2: change.areaMm2 });
    }
    const conductors = before.map((each) => ({ ...each, ...overlaid(each, wanted.get(each.element)) }));
    const changesLayer = [...changes.keys()].some((wire) => !conducts(wire.ref('ReferencedWireElement')));
    const fitting = changesLayer ? [] : this.fittingParts(old, conductors);
    if (fitting.length === 1) {
      const { partNumber, source } = fitting[0]!;
      const origin = source === this.workspace ? '' : ` from the library ${source.name}`;
      this.tx.notify(`Part "${partNumber}"${origin} fits the new values, and is now used.`);
      return this.exchange(part, this.known(fitting[0]!), true);
    }
    if (fitting.length > 1)
      this.tx.notify(
        `Several parts fit, so none was chosen: ${listed(unique(fitting.map((each) => each.partNumber)))}.`,
      );
    if (partVersionOf(part)) this.lostNumbers.push(`"${part.name}"`);
    const isResized = before.some(({ areaMm2 }, i) => !isSameArea(areaMm2, conductors[i]!.areaMm2));
    if (isResized && diameterOf(old)) this.tx.notify('A wire with a new area and no part has no known diameter.');
    const fits = (each: WireSpecification): boolean =>
      !changesLayer && layersOf(each) === layersOf(old) && (isResized || diameterOf(each) === diameterOf(old));
    const write = (name: string) => writeChangedWire(this.tx, this.document, name, old, wanted);
    this.exchange(part, this.withoutNumber(conductors, fits, write), true);
  }

  exchange(part: Part, master: WireMaster, keepsNames = false): void {
    const old = ownSpecificationOf(part);
    if (old) this.replaced.add(old);
    exchangeWirePart(this.tx, part, master, this.addPart, keepsNames);
  }

  /** Call this once all wires have their parts. */
  finish(): void {
    for (const specification of this.replaced) removeIfUnusedWire(this.tx, specification);
    if (this.lostNumbers.length > 0) this.tx.notify(`Now without a part number: ${listed(this.lostNumbers, 20)}.`);
  }
}
