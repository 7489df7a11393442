// Holds the labels placed so far, and finds room for one more: right beside its subject, or farther off on a leader.
import type { Bounds } from '../../geometry/bounds';
import { clamp, distance, type Vector2 } from '../../geometry/vector';
import type { ShapeIndex } from './shape-index';
import { cornersOf, isInside, lineBox, newShape, type Box, type Shape } from './shapes';
import { findAround, turnsOf, type Subject, type Target } from './subjects';
import type { LabelKind, TextSize } from './texts';

export interface LabelRequest {
  subject: Subject;
  text: string;
  kind: LabelKind;
  size: TextSize;
}

export interface Place {
  box: Box;
  /** From the label's edge to its subject. */
  leader?: [Vector2, Vector2];
}

export interface PlacedLabel extends Place {
  request: LabelRequest;
}

export interface Search {
  /** The label must lie wholly within these bounds. */
  view?: Bounds;
  /** A further condition on the label's place. */
  accepts?: (box: Box) => boolean;
  /** The label may take the room of labels that are not the selection's. */
  mayDisplace?: boolean;
  /** The label may cover lines, and its leader may cross symbols and other leaders. */
  mayCover?: boolean;
  /** A node's name may stand on either side of its splice. */
  isEitherSide?: boolean;
}

const LEADER_TURNS = turnsOf([0, 30, -30, 60, -60, 90, -90, 120, -120, 150, -150, 180]);
/** A label on a leader keeps this far from symbols, so that it does not look like theirs. */
const LEADER_CLEARANCE = 5;

export class LabelPlacer {
  readonly labels = new Set<PlacedLabel>();

  constructor(private readonly index: ShapeIndex) {}

  /** The index keeps the shapes of removed labels. */
  private stays({ owner }: Shape, search: Search): boolean {
    const label = owner as PlacedLabel;
    return this.labels.has(label) && (!search.mayDisplace || label.request.kind === 'selected');
  }

  private isFree(box: Box, subject: Subject, fromSymbols: number, search: Search): boolean {
    if (search.view && !isInside(box, search.view)) return false;
    if (search.accepts?.(box) === false || (!search.isEitherSide && subject.allows?.(box) === false)) return false;
    return !this.index.tooNear(box, fromSymbols, (shape) => {
      if (shape.kind === 'symbol') return fromSymbols;
      if (shape.kind === 'text') return 1;
      if (shape.kind === 'label' || shape.kind === 'leader') return this.stays(shape, search) ? 1 : 0;
      return search.mayCover ? 0 : shape.radius;
    });
  }

  beside({ subject, size }: LabelRequest, search: Search): Place | undefined {
    const fits = (box: Box): boolean => this.isFree(box, subject, 1, search) && subject.owns(box, this.index);
    const box = subject.findPlace(size, search.view, fits);
    return box && { box };
  }

  private leaderTo(target: Target, box: Box, { element }: Subject, search: Search): Place['leader'] {
    const { point } = target;
    const start: Vector2 = [
      clamp(point[0], box.x - box.halfWidth, box.x + box.halfWidth),
      clamp(point[1], box.y - box.halfHeight, box.y + box.halfHeight),
    ];
    const length = distance(start, point);
    const [dx, dy] = [(start[0] - point[0]) / length, (start[1] - point[1]) / length];
    const reach = target.reach(dx, dy);
    if (!(length >= reach + 5)) return undefined;
    const outwards = (by: number): Vector2 => [point[0] + dx * by, point[1] + dy * by];
    const end = target.endsAtEdge ? outwards(Math.max(reach - 1.5, 0)) : point;
    // Symbols on one node lie over each other, so only the part outside its own symbol can keep clear of the others.
    const isCrossing = (): Shape | undefined =>
      this.index.tooNear(lineBox(start, outwards(reach + 2)), 1, (shape) => {
        if (shape.kind === 'leader') return this.stays(shape, search) ? 1 : 0;
        return shape.kind === 'text' || (shape.kind === 'symbol' && shape.owner !== element) ? 1 : 0;
      });
    if (!search.mayCover && isCrossing()) return undefined;
    const overLabel = (shape: Shape): number => (shape.kind === 'label' && this.stays(shape, search) ? 1 : 0);
    return this.index.tooNear(lineBox(start, end), 1, overLabel) ? undefined : [start, end];
  }

  /** Tries each of the leader's `lengths` in turn, in all directions. */
  onLeader({ subject, size }: LabelRequest, lengths: readonly number[], search: Search): Place | undefined {
    const targets = subject
      .targets(search.view)
      .map((each) => (search.isEitherSide ? { ...each, past: undefined } : each));
    for (const length of lengths)
      for (const target of targets) {
        let leader: Place['leader'];
        const box = findAround(target, LEADER_TURNS, length, size, (each) => {
          if (this.isFree(each, subject, LEADER_CLEARANCE, search))
            leader = this.leaderTo(target, each, subject, search);
          return !!leader;
        });
        if (box) return { box, leader };
      }
    return undefined;
  }

  add(request: LabelRequest, { box, leader }: Place): PlacedLabel {
    const label = { request, box, leader };
    this.labels.add(label);
    this.index.add(newShape('label', label, cornersOf(box)));
    if (leader) this.index.add(newShape('leader', label, leader));
    return label;
  }

  /** Takes the room of other labels, but only if each of them finds another place. */
  squeezeIn(request: LabelRequest, leaders: readonly number[]): void {
    const find = (each: LabelRequest, search: Search): Place | undefined =>
      this.beside(each, search) ?? this.onLeader(each, leaders, search);
    const place = find(request, { mayDisplace: true });
    if (!place) return;
    const removed = this.clear(place);
    const added = [this.add(request, place)];
    const haveMoved = removed.every((label) => {
      const next = find(label.request, {});
      return next && added.push(this.add(label.request, next));
    });
    if (haveMoved) return;
    for (const label of added) this.labels.delete(label);
    for (const label of removed) this.labels.add(label);
  }

  /** Removes the labels that are in the way of this place, and returns them. */
  clear({ box, leader }: Place): PlacedLabel[] {
    const removed: PlacedLabel[] = [];
    const removeNear = (near: Box, kinds: string[]): void => {
      const clearance = ({ kind, owner }: Shape): number =>
        kinds.includes(kind) && this.labels.has(owner as PlacedLabel) ? 1 : 0;
      for (let shape; (shape = this.index.tooNear(near, 1, clearance));) {
        removed.push(shape.owner as PlacedLabel);
        this.labels.delete(shape.owner as PlacedLabel);
      }
    };
    removeNear(box, ['label', 'leader']);
    if (leader) removeNear(lineBox(...leader), ['label']);
    return removed;
  }
}
