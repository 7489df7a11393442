// Writes the master data of a wire from its conductors' values: a new one, or a changed copy.
import { copyOf, draft, type Draft } from '../../../document/draft';
import type { Transaction } from '../../../document/transaction';
import { wireTreeOf, type WireSpecification, type WireTreeNode } from '../../../harness/wires/wire-tree';
import { present } from '../../../lists';
import type * as V from '../../../model/classes.generated';
import { ofClass, type Vec } from '../../../model/vec';
import { areaDraft, colourDrafts } from '../../values';
import { isSameArea, isSameColour, ownValuesOf, type Conductor, type WireValues } from './conductors';

type ElementSpecification = Vec<V.WireElementSpecification>;
type Document = Vec<V.DocumentVersion>;

function colourValues(colour: string | undefined) {
  const [BaseColor, FirstIdentificationColor, SecondIdentificationColor] = colourDrafts(colour);
  return { BaseColor, FirstIdentificationColor, SecondIdentificationColor };
}

const typeDraft = (Type: string | undefined) =>
  Type === undefined ? undefined : draft('WireType', { Type, ReferenceSystem: 'Unknown' });

interface Layer {
  name: string;
  specification: ElementSpecification;
  inner: Layer[];
}

/**
 * States only what is given, so a cable is a plain group with no sheath. Its only shield lies around its cores, unless
 * that has an insulation of its own.
 */
export function writeWire(
  tx: Transaction,
  document: Document,
  name: string,
  conductors: readonly Conductor[],
  DescribedPart?: Vec<V.PartVersion>,
): WireSpecification {
  const add = <T extends V.Specification>(made: Draft<T>): Vec<T> => tx.add(document, 'Specification', made);
  const isCable = conductors.length > 1;
  function layerOf(conductor: Conductor, inner: Layer[] = []): Layer {
    const { areaMm2, colour, wireType, isShield } = conductor;
    const Identification = isCable ? `${name}/${conductor.name}` : name;
    const CrossSectionArea = areaMm2 && areaDraft(tx, document.file, areaMm2);
    const metal = { Identification, CrossSectionArea: CrossSectionArea || undefined };
    const values = {
      Identification,
      Type: typeDraft(wireType),
      ConductorSpecification: add<V.ConductorSpecification>(
        draft(isShield ? 'ShieldSpecification' : 'CoreSpecification', metal),
      ),
      InsulationSpecification:
        colour && add(draft('InsulationSpecification', { Identification, ...colourValues(colour) })),
      SubWireElementSpecification: inner.map((each) => each.specification),
    };
    return { name: conductor.name, specification: add(draft('WireElementSpecification', values)), inner };
  }
  function cableLayer(): Layer {
    const shields = conductors.filter((each) => each.isShield);
    const shield = shields.length === 1 && !shields[0]!.colour ? shields[0] : undefined;
    const cores = conductors.filter((each) => each !== shield).map((each) => layerOf(each));
    const inner = shield ? [layerOf(shield, cores)] : cores;
    const values = { Identification: name, SubWireElementSpecification: inner.map((each) => each.specification) };
    return { name: 'Cable', specification: add(draft('WireElementSpecification', values)), inner };
  }

  const isFlat = !document.file.schema.classNamed('WireElement')!.fields.has('SubWireElement');
  function elementsOf({ name: Identification, specification, inner }: Layer): Draft<V.WireElement>[] {
    const [values, held] = [{ Identification, WireElementSpecification: specification }, inner.flatMap(elementsOf)];
    return isFlat
      ? [draft('WireElement', values), ...held]
      : [draft('WireElement', { ...values, SubWireElement: held })];
  }
  const root = isCable ? cableLayer() : layerOf(conductors[0]!);
  const values = { WireElementSpecification: root.specification, WireElement: elementsOf(root) };
  return add(draft('WireSpecification', { Identification: name, DescribedPart, ...values }));
}

/** These are true of one area only. */
const ELEMENT_SIZES = {
  OutsideDiameter: [],
  MinBendRadiusStatic: [],
  MinBendRadiusDynamic: [],
  Size: [],
  Impedance: [],
};
const CONDUCTOR_SIZES = {
  MassInformation: [],
  Resistance: [],
  NumberOfStrands: [],
  StrandDiameter: [],
  CurrentInformation: [],
  OutsideDiameter: [],
};

/** A copy with no part number. It shares the layers that stay as they are. */
export function writeChangedWire(
  tx: Transaction,
  document: Document,
  name: string,
  old: WireSpecification,
  wanted: ReadonlyMap<Vec<V.WireElement> | undefined, WireValues>,
): WireSpecification {
  const add = <T extends V.Specification>(made: Draft<T>): Vec<T> => tx.add(document, 'Specification', made);
  const written = new Map<Vec<V.WireElement> | undefined, ElementSpecification | undefined>();

  function write({ element, specification: former, children, isRepeat }: WireTreeNode): {
    specification: ElementSpecification | undefined;
    isResized: boolean;
  } {
    const inner = children.map(write);
    const [own, { areaMm2, colour, wireType } = {}] = [ownValuesOf(former), wanted.get(element)];
    const hasNewArea = areaMm2 !== undefined && !isSameArea(own.areaMm2, areaMm2);
    const hasNewColour = colour !== undefined && !isSameColour(own.colour, colour);
    const hasNewType = wireType !== undefined && wireType !== own.wireType;
    const isResized = hasNewArea || inner.some((each) => each.isResized);
    const hasNewInside = inner.some((each, i) => each.specification !== children[i]!.specification);
    const Identification = element && old.subtree().length > 2 ? `${name}/${element.name}` : name;
    const [conductor, insulation] = [former?.ref('ConductorSpecification'), former?.ref('InsulationSpecification')];
    const metal = () => ({ Identification, CrossSectionArea: areaDraft(tx, old.file, areaMm2!) });
    const paint = () => ({ Identification, ...colourValues(colour) });
    const changes = () => ({
      Identification,
      ...(isResized && ELEMENT_SIZES),
      ...(hasNewType && { Type: typeDraft(wireType) }),
      ...(hasNewInside && { SubWireElementSpecification: present(inner.map((each) => each.specification)) }),
      ...(hasNewArea && {
        ConductorSpecification: add<V.ConductorSpecification>(
          conductor ? copyOf(conductor, { ...CONDUCTOR_SIZES, ...metal() }) : draft('CoreSpecification', metal()),
        ),
      }),
      ...(hasNewColour && {
        InsulationSpecification: add(
          insulation ? copyOf(insulation, paint()) : draft('InsulationSpecification', paint()),
        ),
      }),
    });
    let specification = isRepeat ? inner[0]!.specification : former;
    if (!isRepeat && (hasNewArea || hasNewColour || hasNewType || hasNewInside))
      specification = add(former ? copyOf(former, changes()) : draft('WireElementSpecification', changes()));
    written.set(element, specification);
    return { specification, isResized };
  }

  const WireElementSpecification = write(wireTreeOf(old).root).specification;
  const copy = add(copyOf(old, { Identification: name, DescribedPart: [], Description: [], WireElementSpecification }));
  const elements = ofClass(old.subtree(), 'WireElement');
  ofClass(copy.subtree(), 'WireElement').forEach((each, i) =>
    tx.link(each, 'WireElementSpecification', written.get(elements[i]) ?? []),
  );
  return copy;
}
