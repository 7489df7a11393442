// The membership that a new part takes from its neighbours, unless the user names its modules.
import { memoUntilEdit } from '../../cache';
import { getOrCreate, minBy, present, sum, unique } from '../../lists';
import { partOf, placedParts, type Part } from '../parts/parts';
import { nodeLocationsAt, endsOf, segmentsAt, type Node, type Segment } from '../topology/topology';
import { routingsThrough, wiresRoutedBy } from '../wires/wires';
import {
  configurationsWith,
  isHarness,
  membershipOf,
  modulesBringing,
  NO_MEMBERSHIP,
  withAny,
  type Membership,
} from './memberships';
import { moduleConditions } from './options';
import { familiesOf, listedPartsOf } from './structures';

const isStated = ({ lists, conditions }: Membership): boolean => lists.length + conditions.length > 0;

const partsPlacedOn = (node: Node): Part[] =>
  present(nodeLocationsAt(node).map((each) => each.closest('Placement'))).flatMap(placedParts);

const bySegmentIn = memoUntilEdit((): Map<Segment, Membership | undefined> => new Map());

/** Undefined for a segment without wires. */
const membershipOfWiresOn = (segment: Segment): Membership | undefined =>
  getOrCreate(bySegmentIn(segment.file), segment, () => {
    const wires = unique(present(routingsThrough([segment]).flatMap(wiresRoutedBy).map(partOf)));
    return wires.length > 0 ? withAny(wires.map(membershipOf)) : undefined;
  });

/**
 * A part on the harness is needed with any wire that runs there. Where none does, the nearest wires or placed parts
 * count. `ignored` holds the new parts themselves.
 */
export function membershipAlong(
  places: readonly (Node | Segment)[],
  ignored: ReadonlySet<Part> = new Set(),
): Membership {
  let segments = unique(places.flatMap((each) => (each.is('TopologyNode') ? segmentsAt(each) : each)));
  const seen = new Set(segments);
  while (segments.length > 0) {
    const ofWires = present(segments.map(membershipOfWiresOn));
    if (ofWires.length > 0) return withAny(ofWires);
    const nodes = unique(present(segments.flatMap(endsOf)));
    const parts = nodes.flatMap(partsPlacedOn).filter((part) => !ignored.has(part));
    if (parts.length > 0) return withAny(parts.map(membershipOf));
    segments = unique(nodes.flatMap(segmentsAt)).filter((each) => !seen.has(each));
    for (const each of segments) seen.add(each);
  }
  return NO_MEMBERSHIP;
}

/** Of two parts in different modules, the one that fewer vehicles are likely to have. */
function rarerOf(parts: readonly Part[]): Part {
  const measures = [
    (part: Part) => configurationsWith(part.file, membershipOf(part)).length,
    (part: Part) =>
      Number(modulesBringing(membershipOf(part)).some((each) => !familiesOf(each)[0] && !moduleConditions(each)[0])),
    (part: Part) => sum(modulesBringing(membershipOf(part)).map((each) => listedPartsOf(each).length)),
  ];
  const telling = measures.find((measure) => unique(parts.map(measure)).length > 1);
  return telling ? minBy(parts, telling)! : parts[0]!;
}

/** A wire can only be built where both of its ends are. */
export function membershipBetween(ends: readonly Part[]): Membership {
  const stated = ends.map(membershipOf).filter(isStated);
  const inModules = ends.filter((part) => modulesBringing(membershipOf(part)).length > 0);
  const common = <T>(sets: readonly (readonly T[])[]): T[] =>
    (sets[0] ?? []).filter((each) => sets.every((set) => set.includes(each)));

  const sharedLists = common(inModules.map((part) => membershipOf(part).lists)).filter((each) => !isHarness(each));
  const covered = modulesBringing({ lists: sharedLists, conditions: [] });
  const sharedModules = common(inModules.map((part) => modulesBringing(membershipOf(part))));
  const shared = [...sharedLists, ...sharedModules.filter((each) => !covered.includes(each))];
  const lists = shared.length > 0 || inModules.length === 0 ? shared : membershipOf(rarerOf(inModules)).lists;

  const conditional = stated.map(({ conditions }) => conditions).filter((each) => each.length > 0);
  const conditions = common(conditional);
  return {
    lists: unique([...lists, ...withAny(stated).lists.filter(isHarness)]),
    conditions: conditions.length > 0 ? conditions : (minBy(conditional, (each) => each.length) ?? []),
  };
}
