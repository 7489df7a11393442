// A worker sends each large buffer of its result in a message of its own. When a vehicle's 250 MB arrive at once, V8 stops
// to collect all its garbage, which takes half a second while another vehicle is open.
import { getOrCreate } from '../../core/lists';

export interface TransferBuffer {
  byteLength: number;
  /** All views of one buffer, each with the keys that lead to its place in the result. */
  views: { holderPath: string[]; key: string; view: ArrayBufferView }[];
}

/** Removes the views of large buffers from `result`, which must be plain data, and returns them. */
export function takeTransferBuffers(result: object, smallestBytes = 1 << 20): TransferBuffer[] {
  const transferBuffers = new Map<ArrayBufferLike, TransferBuffer>();
  const newTransferBuffer = ({ byteLength }: ArrayBufferLike): TransferBuffer => ({ byteLength, views: [] });
  function visit(holder: object, holderPath: string[]): void {
    for (const [key, value] of Object.entries(holder) as [string, unknown][]) {
      if (!value || typeof value !== 'object') continue;
      if (!ArrayBuffer.isView(value)) visit(value, [...holderPath, key]);
      else if (value.buffer.byteLength >= smallestBytes) {
        getOrCreate(transferBuffers, value.buffer, newTransferBuffer).views.push({ holderPath, key, view: value });
        Reflect.set(holder, key, undefined);
      }
    }
  }
  visit(result, []);
  return [...transferBuffers.values()];
}

/** Undoes `takeTransferBuffers`, on the other side. */
export function putBackTransferBuffers<T extends object>(result: T, transferBuffers: readonly TransferBuffer[]): T {
  for (const { holderPath, key, view } of transferBuffers.flatMap(({ views }) => views)) {
    const holder = holderPath.reduce<object>((outer, name) => Reflect.get(outer, name) as object, result);
    Reflect.set(holder, key, view);
  }
  return result;
}
