import { present } from '../../core/lists';
import { snapshotOf, type Snapshot } from '../../core/package/snapshot';
import type { Workspace } from '../../core/package/workspace';
import { host } from '../host';
import { sendHeld } from './pieces';

/** The bytes of one open document that the host holds too. Those that it lacks are sent when first needed. */
export class BaseIds {
  private readonly known = new Map<Uint8Array, { id: string; sent?: Promise<void> }>();

  /** The bytes that were opened, and their id if they came from the host. */
  constructor([bytes, id]: [Uint8Array?, string?] = []) {
    if (bytes && id) this.known.set(bytes, { id });
  }

  /** Of the workspace as it is at the call. */
  async snapshot(workspace: Workspace): Promise<Snapshot> {
    const sending: (Promise<void> | undefined)[] = [];
    const snapshot = snapshotOf(workspace, (bytes) => {
      const { id, sent } = this.known.get(bytes) ?? this.send(bytes);
      sending.push(sent);
      return id;
    });
    await Promise.all(present(sending));
    return snapshot;
  }

  release(): void {
    void host.release([...this.known.values()].map(({ id }) => id));
  }

  private send(bytes: Uint8Array): { id: string; sent: Promise<void> } {
    const id = crypto.randomUUID();
    const sent = sendHeld(id, bytes);
    // The next save tries again.
    sent.catch(() => this.known.delete(bytes));
    this.known.set(bytes, { id, sent });
    return { id, sent };
  }
}
