// Puts labels and tables where nothing else is, as near as may be to what they speak of, with a leader.
import type { Bounds } from '../geometry/bounds';
import { clamp, distance, fromAngle, type Vector2 } from '../geometry/vector';
import { textWidth, wrapped } from './lettering';
import { Room } from './occupied-space';
import { boxAt, circle, grown, holds, INK, moved, path, text, type Block, type Shape } from './sheet';

export type LabelLine = [words: string | undefined, size: number, colour?: string, isBold?: boolean];

export function label(...lines: LabelLine[]): Block {
  const block: Block = { width: 0, height: 0, shapes: [] };
  for (const [words, size, colour, isBold] of lines) {
    for (const line of words ? wrapped(words, size, 30 * size, isBold) : []) {
      block.shapes.push(text('labels', [0, block.height + 0.92 * size], line, size, colour, isBold));
      block.width = Math.max(block.width, textWidth(line, size, isBold));
      block.height += 1.18 * size;
    }
  }
  return block;
}

export interface Wish {
  /** Where the leader may start, the best first. */
  anchors: readonly Vector2[];
  /** No nearer than this. */
  gap: number;
  direction?: Vector2;
}

interface Spot {
  box: Bounds;
  leader: [Vector2, Vector2];
  cost: number;
}

const RAYS = Array.from({ length: 24 }, (_, i) => fromAngle((i * Math.PI) / 12));
/** A leader that crosses a line is as bad as one this much longer. */
const CROSSING_MM = 30;
/** Engines round sines differently, which must not choose between two equal spots. */
const TIE_MM = 1e-6;

export class Callouts {
  readonly room = new Room();
  readonly shapes: Shape[] = [];
  board?: Bounds;

  /** A `tidy` spot is on the board, and its leader runs through no writing. */
  private find(block: Block, { anchors, gap, direction }: Wish, reach: number, isTidy: boolean): Spot | undefined {
    let best: Spot | undefined;
    for (let far = gap; far < Math.min(reach, best?.cost ?? Infinity); far += Math.max(2, (far - gap) / 7)) {
      anchors.forEach((anchor, rank) => {
        const [x, y] = anchor;
        for (const [dx, dy] of RAYS) {
          let cost = far + 2 * rank + (direction ? (0.15 * far + 2) * (1 - dx * direction[0] - dy * direction[1]) : 0);
          if (best && cost >= best.cost - TIE_MM) continue;
          const corner: Vector2 = [
            x + far * dx + ((clamp(2 * dx, -1, 1) - 1) * block.width) / 2,
            y + far * dy + ((clamp(2 * dy, -1, 1) - 1) * block.height) / 2,
          ];
          const box = boxAt(corner, block);
          if ((isTidy && this.board && !holds(this.board, box)) || !this.room.isFree(grown(box, 1.2))) continue;
          const end: Vector2 = [clamp(x, box.left - 0.4, box.right + 0.4), clamp(y, box.top - 0.4, box.bottom + 0.4)];
          if (isTidy && this.room.cutsWriting(anchor, end)) continue;
          cost +=
            CROSSING_MM * (this.room.linesCrossing([anchor, end]).size + 2 * Number(this.room.cutsSymbol(anchor, end)));
          if (!best || cost < best.cost - TIE_MM) best = { box, leader: [anchor, end], cost };
        }
      });
    }
    return best;
  }

  private put(block: Block, { box, leader }: Spot): void {
    this.shapes.push(...moved(block.shapes, [box.left, box.top]));
    this.room.addWriting(box);
    if (distance(...leader) < 3) return;
    this.shapes.push(path('leaders', leader, { stroke: INK.grey, width: 0.18 }));
    // In a symbol, a dot would be taken for the part's spot.
    if (!this.room.isInSymbol(leader[0])) this.shapes.push(circle('nodes', leader[0], 0.55, { fill: INK.grey }, 8));
    this.room.addLine(leader);
  }

  /** Only if there is a tidy spot within reach. */
  tryNear(block: Block, wish: Wish, reach: number): boolean {
    const spot = this.find(block, wish, reach, true);
    if (!spot || spot.cost > reach) return false;
    this.put(block, spot);
    return true;
  }

  /** Always, however far it has to go. */
  place(block: Block, wish: Wish): void {
    if (!this.tryNear(block, wish, wish.gap + 400)) this.put(block, this.find(block, wish, Infinity, false)!);
  }
}
