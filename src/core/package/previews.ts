// Which members can be shown in the window. Markup is shown as an image or as text, and never runs.
import { decodeIfUtf8 } from '../bytes';
import type { Member } from './member';
import { endingOf } from './member-paths';

// prettier-ignore
const IMAGES = new Map(Object.entries({
  svg: 'image/svg+xml', png: 'image/png', jpg: 'image/jpeg', jpeg: 'image/jpeg', gif: 'image/gif', webp: 'image/webp',
  bmp: 'image/bmp',
}));
const TEXT_BYTES = 200_000;

/** Returns nothing for a member that cannot be shown, and no `imageType` for one that is shown as text. */
export function previewOf({ path }: Member): { imageType?: string } | undefined {
  const ending = endingOf(path);
  if (IMAGES.has(ending)) return { imageType: IMAGES.get(ending) };
  return /^(txt|md|csv|json|html?)$/.test(ending) ? {} : undefined;
}

export function textOfMember({ bytes }: Member): string {
  const utf16 =
    bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : bytes[0] === 0xfe && bytes[1] === 0xff && 'utf-16be';
  const encoding = utf16 || (decodeIfUtf8(bytes) === undefined ? 'windows-1252' : 'utf-8');
  const text = new TextDecoder(encoding).decode(bytes.subarray(0, TEXT_BYTES));
  return bytes.length > TEXT_BYTES ? `${text}\n… Export the file to read the rest.` : text;
}
