import { colourCodeOf } from '../harness/parts/colours';
import { unique } from '../lists';
import { listed } from '../wording';
import type { Remarks } from './types';

const MOST_COLOURS = 3;

/** Reads "rt", and colours that are written together, as in "WHGN". */
function codesIn(word: string, most = MOST_COLOURS): string[] | undefined {
  const code = colourCodeOf(word.replace(/ue(?=n|rk)/i, 'ü'));
  if (code) return [code];
  for (let at = 2; most > 1 && at < Math.min(word.length - 1, 10); at++) {
    const first = colourCodeOf(word.slice(0, at));
    const rest = first && codesIn(word.slice(at), most - 1);
    if (rest) return [first, ...rest];
  }
  return undefined;
}

const wordsIn = (text: string): string[] => text.split(/[\s/,+_-]+/).filter(Boolean);

/** "gn-ge", "GNYE" and "Green/Yellow" all give "GN/YE". Returns nothing if a word is no known colour. */
export function standardColour(text: string): string | undefined {
  const codes = wordsIn(text).flatMap((word) => codesIn(word) ?? '');
  return codes.length > 0 && codes.length <= MOST_COLOURS && !codes.includes('') ? codes.join('/') : undefined;
}

export function remarkOnColours(texts: readonly string[], { notices }: Remarks): void {
  const all = unique(texts);
  const unknown = all.filter((text) => !standardColour(text));
  if (unknown.length > 0)
    notices.push(`These colours are not known, and stay as they are written: ${listed(unknown)}.`);
  // In an English list, these may stand for black and green.
  const words = all.flatMap(wordsIn);
  if (words.some((word) => /^(?:bl|gr)$/i.test(word)) && !words.some((word) => /^(?:sw|ws|rt|ge)/i.test(word)))
    notices.push('BL is read as blue, and GR as grey.');
}
