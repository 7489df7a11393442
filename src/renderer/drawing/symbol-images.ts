// An untrusted SVG is only ever shown as an image, where it can run no script and load nothing.
import { memoize } from '../../core/cache';
import type { Member } from '../../core/package/member';

const THUMBNAIL = 160;

/** One character for each byte. */
function byteText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

const dataUrlOf = memoize((bytes: Uint8Array, type: string) => `data:${type};base64,${btoa(byteText(bytes))}`);

export const imageUrl = (bytes: Uint8Array, type = 'image/svg+xml'): string => dataUrlOf(bytes, type);

export const svgUrl = ({ bytes }: Member): string => imageUrl(bytes);

async function rasterise(bytes: Uint8Array): Promise<HTMLCanvasElement | undefined> {
  const image = Object.assign(new Image(), { src: imageUrl(bytes) });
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

const cachedThumbnail = memoize(rasterise);

/** A square picture of fixed size, since an SVG may state no size. There is none if the SVG cannot be shown. */
export const thumbnailOf = ({ bytes }: Member): Promise<HTMLCanvasElement | undefined> => cachedThumbnail(bytes);

const halfOf = memoize((whole: HTMLCanvasElement): HTMLCanvasElement => {
  const side = whole.width / 2;
  const half = Object.assign(document.createElement('canvas'), { width: side, height: side });
  half.getContext('2d')!.drawImage(whole, 0, 0, side, side);
  return half;
});

/**
 * Halves a picture until it is near its drawn size. A canvas that shrinks it by more than half breaks up thin lines.
 */
export function fitted(thumbnail: CanvasImageSource, pixels: number): CanvasImageSource {
  const isTooLarge = thumbnail instanceof HTMLCanvasElement && thumbnail.width >= 2 * pixels * devicePixelRatio;
  return isTooLarge ? fitted(halfOf(thumbnail), pixels) : thumbnail;
}
