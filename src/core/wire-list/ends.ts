// Ends that are written in one cell, as `X1.3` is.
import { groupBy, present, unique } from '../lists';
import { listed } from '../wording';
import type { Corrections, KnownNames, Remarks } from './types';

type PinSeparator = NonNullable<Corrections['pinSeparator']>;

export interface SplitEnd {
  part: string;
  pin?: string;
}

/** "SP.1" and "S-12" are splices, and no pins of a connector "SP". */
const SPLICE_PREFIX = /^-?(?:s|sp|spl|splice|sv|spleiss|spleiß)$/i;

function splitAtLast(text: string, separator: string): Required<SplitEnd> | undefined {
  const at = text.lastIndexOf(separator);
  const [part, pin] = [text.slice(0, at).trim(), text.slice(at + 1).trim()];
  return at > 0 && pin && !SPLICE_PREFIX.test(part) ? { part, pin } : undefined;
}

function findSeparator(texts: readonly string[], remarks: Remarks): PinSeparator {
  const splitsBy = (separator: string) => present(texts.map((text) => splitAtLast(text, separator)));
  if (splitsBy(':').length > 0) return ':';
  // These also occur in names, so they count only where most ends have a short pin after them.
  const weak = (['/', '-'] as const).find((separator) => {
    const splits = splitsBy(separator).filter(({ pin }) => /^[\p{L}\d]{1,3}$/u.test(pin));
    return splits.length > texts.length / 2 && splits.length >= splitsBy('.').length;
  });
  if (!weak) return splitsBy('.').length > 0 ? '.' : 'none';
  const splits = splitsBy(weak);
  if (!splits.some(({ part }) => /\d/.test(part))) {
    const { part, pin } = splits[0]!;
    remarks.questions.push({
      message: `What is the end "${part}${weak}${pin}"?`,
      candidates: [
        { label: `Pin ${pin} of "${part}"`, corrections: { pinSeparator: weak } },
        { label: 'A name without a pin', corrections: { pinSeparator: 'none' } },
      ],
    });
  }
  return weak;
}

/** Gives the function that splits these ends. A name may itself hold the separator, as "XA.F.1" does. */
export function endSplitter(
  texts: readonly string[],
  corrections: Corrections,
  known: KnownNames,
  remarks: Remarks,
): (text: string) => SplitEnd {
  const open = unique(texts).filter((text) => !known.parts.has(text));
  const separator = corrections.pinSeparator ?? findSeparator(open, remarks);
  if (separator === 'none') return (part) => ({ part });
  const connectors = new Set(open.map((text) => splitAtLast(text, separator)?.part));
  const split = (text: string): SplitEnd => {
    if (known.parts.has(text) || connectors.has(text)) return { part: text };
    for (let at = text.lastIndexOf(separator); at > 0; at = text.lastIndexOf(separator, at - 1))
      if (known.parts.has(text.slice(0, at)))
        return { part: text.slice(0, at), pin: text.slice(at + 1).trim() || undefined };
    return (
      splitAtLast(text, separator) ?? { part: text.endsWith(separator) && text.length > 1 ? text.slice(0, -1) : text }
    );
  };
  const dotted = open.map(split).find(({ part, pin }) => pin && part.includes(separator));
  if (dotted)
    remarks.notices.push(
      `Ends were split at their last "${separator}", as into "${dotted.part}" and pin ${dotted.pin}.`,
    );
  const crowded = [...groupBy(texts, (text) => text)].filter(([text, uses]) => uses.length > 2 && split(text).pin);
  if (crowded.length > 0)
    remarks.notices.push(
      `These ends were read as a connector and a pin, although more than two wires share them: ${listed(crowded.map(([text]) => text))}.`,
    );
  return split;
}
