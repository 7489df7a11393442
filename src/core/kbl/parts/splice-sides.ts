// The sides of a splice. KBL gives them as cavities, and orients the splice by listing those on its two nodes.
import { minBy } from '../../lists';
import type { Conversion } from '../conversion';
import { cavitiesOf, isSplice, spliceTypeOf } from '../identity';
import type { Kbl } from '../source/source';

const SIDES = ['Left', 'Right'];

interface PlacedSide {
  name: string;
  node: Kbl;
  cavities: Kbl[];
}

function readPlacedSides(c: Conversion, splice: Kbl): PlacedSide[] {
  const part = splice.peekRef('Part');
  const nodes = c.referrers(splice, 'Referenced_components').filter((each) => each.tag === 'Node');
  if (!part || !isSplice(splice) || nodes.length !== 2 || spliceTypeOf(splice) === 'EndSplice') return [];
  const all = cavitiesOf(splice);
  const listed = nodes.map((node) => all.filter((cavity) => node.peekRefs('Referenced_cavities').includes(cavity)));
  // A node that lists no cavities leads to all that the other does not list.
  const sides = nodes.map((node, i) => ({
    node,
    cavities: listed[i]!.length > 0 ? listed[i]! : all.filter((cavity) => !listed[1 - i]!.includes(cavity)),
  }));
  if (all.length < 2 || sides[0]!.cavities.some((cavity) => sides[1]!.cavities.includes(cavity))) return [];
  const order = cavitiesOf(part);
  const left = minBy(sides, ({ cavities }) =>
    Math.min(order.length, ...cavities.map((cavity) => order.indexOf(cavity.peekRef('Part')!))),
  )!;
  return [left, sides.find((side) => side !== left)!].map((side, i) => ({ ...side, name: SIDES[i]! }));
}

/** The two sides of an oriented splice, and none of any other. Left is the one with the part's first cavity. */
export const placedSidesOf = (c: Conversion, splice: Kbl): PlacedSide[] => c.cached(readPlacedSides, splice);

export const hasOrientedUse = (c: Conversion, part: Kbl): boolean =>
  c.occurrencesOf(part).some((occurrence) => placedSidesOf(c, occurrence).length > 0);

function readReceptions(c: Conversion, part: Kbl): string[] {
  const splices = c.occurrencesOf(part).filter(isSplice);
  const all = (type: string): boolean => splices.length > 0 && splices.every((splice) => spliceTypeOf(splice) === type);
  return all('InlineSplice') || hasOrientedUse(c, part) ? SIDES : all('EndSplice') ? ['End'] : [];
}

/**
 * A splice part gets wire receptions only if one of its occurrences is oriented, or all have the same splice type.
 * Otherwise they are added when the splice is placed.
 */
export const receptionsOfPart = (c: Conversion, part: Kbl): string[] => c.cached(readReceptions, part);

/** The receptions of its part that the splice uses. */
export function receptionsOfSplice(c: Conversion, splice: Kbl): string[] {
  const part = splice.peekRef('Part');
  const names = part && isSplice(splice) ? receptionsOfPart(c, part) : [];
  const hasTwoSides = spliceTypeOf(splice) === 'InlineSplice' || placedSidesOf(c, splice).length > 0;
  return names.length < 2 || hasTwoSides ? names : [];
}

/** The side that a contact point is on. Without an orientation, only a part with two cavities tells. */
export function sideOf(c: Conversion, point: Kbl): string | undefined {
  const splice = point.parent!;
  const [names, contacted] = [receptionsOfSplice(c, splice), point.peekRefs('Contacted_cavity')];
  if (names.length !== 2 || contacted.length === 0) return undefined;
  const placed = placedSidesOf(c, splice);
  if (placed.length > 0) return placed.find((side) => contacted.every((each) => side.cavities.includes(each)))?.name;
  const cavities = cavitiesOf(splice.peekRef('Part')!);
  const isOneOfTwo = cavities.length === 2 && contacted.length === 1;
  return isOneOfTwo ? names[cavities.indexOf(contacted[0]!.peekRef('Part')!)] : undefined;
}
