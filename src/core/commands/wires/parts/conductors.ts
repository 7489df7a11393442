// The cores and shields of a wire part, with the values by which people choose one.
import { colourIdentity, coloursOfInsulation, colourText } from '../../../harness/parts/colours';
import { wireFacts } from '../../../harness/wires/wire-facts';
import { flattenTree, wireTreeOf, type WireSpecification } from '../../../harness/wires/wire-tree';
import { elementSpecificationOf, type Wire } from '../../../harness/wires/wires';
import { pairUp } from '../../../lists';
import type * as V from '../../../model/classes.generated';
import { areaMm2 } from '../../../model/units';
import type { Vec } from '../../../model/vec';
import type { Workspace } from '../../../package/workspace';
import { mm2 } from '../../../wording';

type ElementSpecification = Vec<V.WireElementSpecification>;

export interface WireValues {
  areaMm2?: number;
  colour?: string;
  /** Such as "FLRY-B". */
  wireType?: string;
}

export interface Conductor extends WireValues {
  name: string;
  isShield: boolean;
}

export interface StatedConductor extends Conductor {
  element: Vec<V.WireElement>;
  material: string | undefined;
}

export function ownValuesOf(specification: ElementSpecification | undefined): WireValues {
  const colours = coloursOfInsulation(specification?.ref('InsulationSpecification'));
  return {
    areaMm2: areaMm2(specification?.ref('ConductorSpecification')?.child('CrossSectionArea')),
    colour: colourText(colours) || undefined,
    wireType: specification?.child('Type')?.text('Type'),
  };
}

/** What any file of the package says of the wire. */
export function valuesOf(workspace: Workspace, wire: Wire): WireValues {
  const { areaMm2, colours } = wireFacts(workspace, wire);
  const { wireType } = ownValuesOf(elementSpecificationOf(wire));
  return { areaMm2, colour: colourText(colours) || undefined, wireType };
}

export function conductorsIn(wire: WireSpecification): StatedConductor[] {
  return flattenTree(wireTreeOf(wire).root).flatMap(({ element, specification, children, isRepeat }) => {
    const conductor = specification?.ref('ConductorSpecification');
    const isFiller = !!specification?.ref('FillerSpecification');
    if (!element || isRepeat || isFiller || (!conductor && children.length > 0)) return [];
    const [isShield, material] = [!!conductor?.is('ShieldSpecification'), conductor?.child('Material')?.text('Key')];
    return { ...ownValuesOf(specification), name: element.name, element, isShield, material };
  });
}

export const overlaid = (base: WireValues, top: WireValues = {}): WireValues => ({
  areaMm2: top.areaMm2 ?? base.areaMm2,
  colour: top.colour ?? base.colour,
  wireType: top.wireType ?? base.wireType,
});

/** Lists round areas to two decimals. */
export const isSameArea = (a: number | undefined, b: number | undefined): boolean =>
  a === b || (a !== undefined && b !== undefined && Math.abs(a - b) <= 0.005);

export const isSameColour = (a: string | undefined, b: string | undefined): boolean =>
  colourIdentity(a ?? '') === colourIdentity(b ?? '');

/** Such as "0.5 mm², not 0.75 mm²". A value that either side leaves out contradicts nothing. */
export function contradictionOf(stated: WireValues, wanted: WireValues): string | undefined {
  if (stated.areaMm2 && wanted.areaMm2 && !isSameArea(stated.areaMm2, wanted.areaMm2))
    return `${mm2(stated.areaMm2)}, not ${mm2(wanted.areaMm2)}`;
  if (stated.colour && wanted.colour && !isSameColour(stated.colour, wanted.colour))
    return `${stated.colour}, not ${wanted.colour}`;
  return undefined;
}

/** Gives each wanted conductor one of the part's: by name, else by colour, else in order. Some may get none. */
export function pairConductors<A extends Conductor, B extends Conductor>(
  wanted: readonly A[],
  offered: readonly B[],
): Map<A, B> {
  const isAlike = (a: A, b: B): boolean => a.isShield === b.isShield;
  return pairUp(wanted, offered, [
    (a, b) => a.name === b.name && isAlike(a, b) && !contradictionOf(a, b),
    (a, b) => !!a.colour && isSameColour(a.colour, b.colour) && !contradictionOf(a, b),
    (a, b) => a.name === b.name && isAlike(a, b),
    (a, b) => isAlike(a, b) && !contradictionOf(a, b),
    isAlike,
  ]);
}
