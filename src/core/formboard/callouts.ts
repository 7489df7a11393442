// Puts labels and tables in free places as near as possible to what they describe, each with a leader line.
import type { Bounds } from '../geometry/bounds';
import { clamp, distance, fromAngle, type Vector2 } from '../geometry/vector';
import type { Task } from '../task';
import { textWidth, wrapped } from './lettering';
import { OccupiedSpace } from './occupied-space';
import { boxAt, circle, grown, boxContains, INK, moved, path, text, type ShapeGroup, type SheetShape } from './sheet';

export type LabelLine = [words: string | undefined, size: number, colour?: string, isBold?: boolean];

export function label(...lines: LabelLine[]): ShapeGroup {
  const block: ShapeGroup = { width: 0, height: 0, shapes: [] };
  for (const [words, size, colour, isBold] of lines) {
    for (const line of words ? wrapped(words, size, 30 * size, isBold) : []) {
      block.shapes.push(text('labels', [0, block.height + 0.92 * size], line, size, colour, isBold));
      block.width = Math.max(block.width, textWidth(line, size, isBold));
      block.height += 1.18 * size;
    }
  }
  return block;
}

export interface CalloutTarget {
  /** Where the leader may start, the best first. */
  anchors: readonly Vector2[];
  /** The least distance from the anchor. */
  gap: number;
  /** The preferred direction from the anchor. */
  direction?: Vector2;
}

interface CalloutPlace {
  box: Bounds;
  leader: [Vector2, Vector2];
  cost: number;
}

const RAYS = Array.from({ length: 24 }, (_, i) => fromAngle((i * Math.PI) / 12));
/** A leader that crosses a line is as bad as one this much longer. */
const CROSSING_MM = 30;
/** JavaScript engines round sines differently, and that must not decide between two equally good places. */
const TOLERANCE_MM = 1e-6;
/** A search that has to go farther than this is in a crowd, and slow enough to need pauses. */
const PAUSE_BEYOND_MM = 50;

export class Callouts {
  readonly occupied = new OccupiedSpace();
  readonly shapes: SheetShape[] = [];
  board?: Bounds;

  /** With `isTidy`, the place must be on the board, and its leader must cross no text. */
  private *findTask(
    block: ShapeGroup,
    { anchors, gap, direction }: CalloutTarget,
    reach: number,
    isTidy: boolean,
  ): Task<CalloutPlace | undefined> {
    let best: CalloutPlace | undefined;
    for (let far = gap; far < Math.min(reach, best?.cost ?? Infinity); far += Math.max(2, (far - gap) / 7)) {
      anchors.forEach((anchor, rank) => {
        const [x, y] = anchor;
        for (const [dx, dy] of RAYS) {
          let cost = far + 2 * rank + (direction ? (0.15 * far + 2) * (1 - dx * direction[0] - dy * direction[1]) : 0);
          if (best && cost >= best.cost - TOLERANCE_MM) continue;
          const corner: Vector2 = [
            x + far * dx + ((clamp(2 * dx, -1, 1) - 1) * block.width) / 2,
            y + far * dy + ((clamp(2 * dy, -1, 1) - 1) * block.height) / 2,
          ];
          const box = boxAt(corner, block);
          if ((isTidy && this.board && !boxContains(this.board, box)) || !this.occupied.isFree(grown(box, 1.2)))
            continue;
          const end: Vector2 = [clamp(x, box.left - 0.4, box.right + 0.4), clamp(y, box.top - 0.4, box.bottom + 0.4)];
          if (isTidy && this.occupied.cutsText(anchor, end)) continue;
          cost +=
            CROSSING_MM *
            (this.occupied.linesCrossing([anchor, end]).size + 2 * Number(this.occupied.cutsSymbol(anchor, end)));
          if (!best || cost < best.cost - TOLERANCE_MM) best = { box, leader: [anchor, end], cost };
        }
      });
      if (far > PAUSE_BEYOND_MM) yield;
    }
    return best;
  }

  private put(block: ShapeGroup, { box, leader }: CalloutPlace): void {
    this.shapes.push(...moved(block.shapes, [box.left, box.top]));
    this.occupied.addText(box);
    if (distance(...leader) < 3) return;
    this.shapes.push(path('leaders', leader, { stroke: INK.grey, width: 0.18 }));
    // Inside a symbol, a dot would be mistaken for the part's position.
    if (!this.occupied.isInSymbol(leader[0])) this.shapes.push(circle('nodes', leader[0], 0.55, { fill: INK.grey }, 8));
    this.occupied.addLine(leader);
  }

  /** Places the block only if there is a tidy place within reach. */
  *tryNearTask(block: ShapeGroup, target: CalloutTarget, reach: number): Task<boolean> {
    const place = yield* this.findTask(block, target, reach, true);
    if (!place || place.cost > reach) return false;
    this.put(block, place);
    return true;
  }

  /** Places the block, however far away that has to be. */
  *placeTask(block: ShapeGroup, target: CalloutTarget): Task {
    if (yield* this.tryNearTask(block, target, target.gap + 400)) return;
    this.put(block, (yield* this.findTask(block, target, Infinity, false))!);
  }
}
