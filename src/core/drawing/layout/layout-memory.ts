import type { History } from '../../document/history';
import type { Vector2 } from '../../geometry/vector';
import type { Node } from '../../harness/topology/topology';
import type { Arrangement } from './arrangement';

/** Carries one layout of one topology from edit to edit. Given a history, it also goes back and forth with it. */
export class LayoutMemory {
  /** The arrangement that the next one starts from. Without one, the topology is laid out afresh. */
  latest?: Arrangement;
  /** While set, the next new branch takes this step from its start, and not a free direction. */
  drawnBranch?: Vector2;
  /** While set, these new nodes lie at these offsets from the node that their branch starts at. */
  drawnOffsets?: ReadonlyMap<Node, Vector2>;
  private readonly byCheckpoint = new WeakMap<object, Arrangement>();

  constructor(private readonly history?: History) {
    history?.onChange(() => (this.latest = this.current ?? this.latest));
  }

  /** The arrangement that was made for the history's present state. */
  get current(): Arrangement | undefined {
    return this.history && this.byCheckpoint.get(this.history.checkpoint ?? this.history);
  }

  /** The first arrangement for a state stays, because a later one may have seen a half-done edit. */
  remember(arrangement: Arrangement): void {
    if (this.current) this.latest = arrangement;
    else this.replace(arrangement);
  }

  replace(arrangement: Arrangement): void {
    this.latest = arrangement;
    if (this.history) this.byCheckpoint.set(this.history.checkpoint ?? this.history, arrangement);
  }
}

export const newLayoutMemory = (history?: History): LayoutMemory => new LayoutMemory(history);
