// What lies in and near a lane, measured along it and on past its ends.
import { kindOf } from '../harness/parts/parts';
import { marksOn } from '../harness/placements/parts-along-segment';
import { offsetInHost } from '../harness/splices/splice-host';
import { endsOf, type Node } from '../harness/topology/topology';
import { getOrCreate, present } from '../lists';
import type { Subject, Survey } from './input';
import type { Lane } from './unsplit-segments';

/** Two splices never share a node, and a mandatory segment never shrinks to nothing. */
export const LEAST_GAP_MM = 1;

export interface Obstacle {
  fromMm: number;
  toMm: number;
  gapMm: number;
  name: string;
  subject?: Subject;
}

export interface Neighbourhood {
  /** Those that stay wherever the splices go. */
  fixed: Obstacle[];
  /** Branch points that go with the stubs on them. */
  forks: { obstacle: Obstacle; lanes: readonly Lane[] }[];
  /** The lane itself and those near it, each with how its offsets count here. */
  near: { lane: Lane; place(mm: number): number }[];
}

export class Surroundings {
  /** The stubs that go when their splice leaves. */
  readonly stubs = new Map<Lane, Subject>();
  readonly spliceGapMm: number;
  private readonly parts = new Map<Lane, { mm: number; name: string }[]>();
  private readonly known = new Map<Lane, Neighbourhood>();

  constructor(
    private readonly survey: Survey,
    private readonly clearanceMm: number,
  ) {
    this.spliceGapMm = Math.max(clearanceMm, LEAST_GAP_MM);
    for (const subject of survey.subjects.values()) if (subject.stub) this.stubs.set(subject.stub.lane, subject);
  }

  private partsOn(lane: Lane) {
    return getOrCreate(this.parts, lane, () =>
      lane.pieces
        .flatMap(({ segment }) => [
          ...marksOn(segment).map(({ part, offsetMm }) => ({ part, at: { segment, offsetMm } })),
          ...present(endsOf(segment)).flatMap((node) => marksOn(node).map(({ part }) => ({ part, at: { node } }))),
        ])
        .filter(({ part }) => !this.survey.subjects.has(part))
        .map(({ part, at }) => ({ mm: offsetInHost(lane.pieces, at)!, name: `${kindOf(part)} "${part.name}"` })),
    );
  }

  private explore(lane: Lane): Neighbourhood {
    const { fixed, forks, near }: Neighbourhood = { fixed: [], forks: [], near: [{ lane, place: (mm) => mm }] };
    const gapMm = this.clearanceMm;
    const point = (mm: number, name: string): Obstacle => ({ fromMm: mm, toMm: mm, gapMm, name });
    const lookPast = (node: Node, goneMm: number, place: (mm: number) => number, seen: Set<Lane>): void => {
      const lanes = this.survey.lanes.at(node);
      const obstacle = point(place(goneMm), `the branch point "${node.name}"`);
      if (lanes.filter((each) => !this.stubs.has(each)).length > 2) fixed.push(obstacle);
      else if (lanes.length > 2) forks.push({ obstacle, lanes });
      for (const next of lanes.filter((each) => !seen.has(each))) {
        const [isForward, farMm] = [next.start === node, goneMm + next.lengthMm];
        near.push({ lane: next, place: (mm) => place(isForward ? goneMm + mm : farMm - mm) });
        if (farMm < this.spliceGapMm) lookPast(isForward ? next.end : next.start, farMm, place, seen.add(next));
      }
    };
    lookPast(lane.start, 0, (gone) => -gone, new Set([lane]));
    lookPast(lane.end, 0, (gone) => lane.lengthMm + gone, new Set([lane]));
    const parts = near.flatMap((each) => this.partsOn(each.lane).map(({ mm, name }) => point(each.place(mm), name)));
    fixed.push(...parts.filter(({ fromMm }) => fromMm >= -gapMm && fromMm <= lane.lengthMm + gapMm));
    return { fixed, forks, near };
  }

  of(lane: Lane): Neighbourhood {
    return getOrCreate(this.known, lane, () => this.explore(lane));
  }
}
