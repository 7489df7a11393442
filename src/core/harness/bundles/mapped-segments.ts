// Where the segments that are mapped into another one lie in it.
import { memoByElement } from '../../cache';
import { groupBy, sum } from '../../lists';
import { roundOff } from '../../model/units';
import { innerSegmentOf, mappedWalk, mappingsOnto } from '../topology/mappings';
import { extentOf, type Segment } from '../topology/topology';
import { stretchesOf, type Stretch } from '../topology/walks';

type Offsets = Pick<Stretch, 'fromMm' | 'toMm'>;

interface InnerMapping {
  inner: Segment;
  /** False unless the inner segment's nodes are mapped too. It is then taken to fill the whole outer segment. */
  isExact: boolean;
  /** The parts of the outer segment in which a part of the inner one lies. */
  project: (part: Offsets) => Offsets[];
}

const lengthOf = ({ fromMm, toMm }: Offsets): number => Math.abs(toMm - fromMm);

/** The inner segment is spread evenly over its stretches, whose lengths need not add up to its own. */
function projected(part: Offsets, inner: Segment, outer: Segment, stretches: readonly Stretch[]): Offsets[] {
  const scale = sum(stretches.map(lengthOf)) / extentOf(inner);
  let passedMm = 0;
  return stretches.flatMap((stretch) => {
    const [startMm, length] = [passedMm, lengthOf(stretch)];
    passedMm += length;
    const offsetOf = (innerMm: number): number => {
      const along = roundOff(innerMm * scale - startMm, 6);
      if (along >= roundOff(length, 6)) return stretch.toMm;
      return stretch.fromMm + Math.max(along, 0) * Math.sign(stretch.toMm - stretch.fromMm);
    };
    const covered = { fromMm: offsetOf(part.fromMm), toMm: offsetOf(part.toMm) };
    return stretch.segment === outer && lengthOf(covered) > 0 ? covered : [];
  });
}

/** Each inner segment counts once, by its first mapping. */
export const innerMappingsOf = memoByElement((outer: Segment): InnerMapping[] =>
  [...groupBy(mappingsOnto(outer), innerSegmentOf)].flatMap(([inner, [mapping]]): InnerMapping[] => {
    if (!inner) return [];
    const walk = mappedWalk(mapping!);
    const stretches = walk && stretchesOf(walk);
    const project = (part: Offsets): Offsets[] =>
      stretches ? projected(part, inner, outer, stretches) : [{ fromMm: 0, toMm: extentOf(outer) }];
    return [{ inner, isExact: !!walk, project }];
  }),
);
