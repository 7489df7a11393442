import { snapshotOf, type Snapshot } from '../../core/package/snapshot';
import type { Workspace } from '../../core/package/workspace';
import { host } from '../host';
import { sendHeld } from '../host/chunks';

interface Sent {
  id: string;
  /** Set while they are on their way. */
  sending?: Promise<void>;
}

/** The bytes of one open document that the host holds too. Those that it lacks are sent when first needed. */
export class BaseIds {
  private readonly known = new Map<Uint8Array, Sent>();

  /** The bytes that were opened, and their id if they came from the host. */
  constructor([bytes, id]: [Uint8Array?, string?] = []) {
    if (bytes && id) this.known.set(bytes, { id });
  }

  /** The host can use the snapshot once `sent` is done, or at once if there is none. */
  snapshot(workspace: Workspace): { snapshot: Snapshot; sent?: Promise<unknown> } {
    const pending: Promise<void>[] = [];
    const snapshot = snapshotOf(workspace, (bytes) => {
      const { id, sending } = this.known.get(bytes) ?? this.send(bytes);
      if (sending) pending.push(sending);
      return id;
    });
    return { snapshot, sent: pending.length > 0 ? Promise.all(pending) : undefined };
  }

  release(): void {
    void host.release([...this.known.values()].map(({ id }) => id));
  }

  private send(bytes: Uint8Array): Sent {
    const sent: Sent = { id: crypto.randomUUID() };
    sent.sending = sendHeld(sent.id, bytes);
    // After a failure, the next snapshot tries again.
    sent.sending.then(
      () => delete sent.sending,
      () => this.known.delete(bytes),
    );
    this.known.set(bytes, sent);
    return sent;
  }
}
