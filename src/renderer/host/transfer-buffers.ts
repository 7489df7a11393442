// A vehicle's bytes and index come from their thread in parcels. When 250 MB arrive at once, V8 stops to collect all its
// garbage, which takes half a second while another vehicle is open.
import { pushTo } from '../../core/lists';

type Path = string[];
/** All views of one buffer, each with its place in the whole. */
export type Parcel = [Path, ArrayBufferView][];

/** Takes the views of large buffers out of plain data. */
export function takeParcels(whole: object, smallestBytes = 1 << 20): Parcel[] {
  const parcels = new Map<ArrayBufferLike, Parcel>();
  function visit(holder: object, path: Path): void {
    for (const [key, value] of Object.entries(holder) as [string, unknown][]) {
      if (!value || typeof value !== 'object') continue;
      if (!ArrayBuffer.isView(value)) visit(value, [...path, key]);
      else if (value.buffer.byteLength >= smallestBytes) {
        pushTo(parcels, value.buffer, [[...path, key], value]);
        Reflect.set(holder, key, undefined);
      }
    }
  }
  visit(whole, []);
  return [...parcels.values()];
}

export function putBack<T extends object>(whole: T, parcels: readonly Parcel[]): T {
  for (const [path, view] of parcels.flat()) {
    const holder = path.slice(0, -1).reduce<object>((at, key) => Reflect.get(at, key) as object, whole);
    Reflect.set(holder, path.at(-1)!, view);
  }
  return whole;
}
