// A stranger's SVG is only ever shown as an image, where it can run no script and load nothing.
import type { Member } from '../../core/package/member';

const urls = new WeakMap<Uint8Array, string>();
const thumbnails = new WeakMap<Uint8Array, Promise<HTMLCanvasElement | undefined>>();
const halves = new WeakMap<HTMLCanvasElement, HTMLCanvasElement>();
const THUMBNAIL = 160;

/** One character for each byte. */
function byteText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

export function imageUrl(bytes: Uint8Array, type = 'image/svg+xml'): string {
  if (!urls.has(bytes)) urls.set(bytes, `data:${type};base64,${btoa(byteText(bytes))}`);
  return urls.get(bytes)!;
}

export const svgUrl = ({ bytes }: Member): string => imageUrl(bytes);

async function rasterise(member: Member): Promise<HTMLCanvasElement | undefined> {
  const image = Object.assign(new Image(), { src: svgUrl(member) });
  const canvas = Object.assign(document.createElement('canvas'), { width: THUMBNAIL, height: THUMBNAIL });
  try {
    await image.decode();
    const [width, height] = [image.naturalWidth || 1, image.naturalHeight || 1];
    const factor = (THUMBNAIL * 0.86) / Math.max(width, height);
    const [w, h] = [width * factor, height * factor];
    canvas.getContext('2d')!.drawImage(image, (THUMBNAIL - w) / 2, (THUMBNAIL - h) / 2, w, h);
    return canvas;
  } catch {
    return undefined;
  }
}

/** Square and of fixed size, since an SVG may state none. Undefined if it cannot be shown. */
export function thumbnailOf(member: Member): Promise<HTMLCanvasElement | undefined> {
  if (!thumbnails.has(member.bytes)) thumbnails.set(member.bytes, rasterise(member));
  return thumbnails.get(member.bytes)!;
}

function halfOf(whole: HTMLCanvasElement): HTMLCanvasElement {
  if (!halves.has(whole)) {
    const side = whole.width / 2;
    const half = Object.assign(document.createElement('canvas'), { width: side, height: side });
    half.getContext('2d')!.drawImage(whole, 0, 0, side, side);
    halves.set(whole, half);
  }
  return halves.get(whole)!;
}

/** A canvas that shrinks a picture by more than half skips pixels, so thin lines break up. */
export function fitted(thumbnail: CanvasImageSource, pixels: number): CanvasImageSource {
  const isTooLarge = thumbnail instanceof HTMLCanvasElement && thumbnail.width >= 2 * pixels * devicePixelRatio;
  return isTooLarge ? fitted(halfOf(thumbnail), pixels) : thumbnail;
}
