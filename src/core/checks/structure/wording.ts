// Names an element, and quotes a text, in a message.
import { textsOf, wordsOf } from '../../model/value-text';
import type { Vec } from '../../model/vec';
import { ROOT } from '../../xml/tree';

const NAME_FIELDS = ['Identification', 'PartNumber', 'DocumentNumber'];

/** A class's name as it reads within a sentence: "topology node", but "EE component role". */
export const classInWords = (name: string): string =>
  wordsOf(name).replace(/^[A-Z][a-z]/, (start) => start.toLowerCase());

export function quotedText(text: string): string {
  return `"${(text.length > 60 ? `${text.slice(0, 60)}…` : text).replace(/[\t\r\n]/g, ' ')}"`;
}

function ownName(element: Vec<unknown> | undefined): string | undefined {
  for (const field of NAME_FIELDS) {
    const [text] = element?.supports(field) ? textsOf(element, field) : [];
    if (text && text !== '/NULL') return text;
  }
  return undefined;
}

/** Placements and routings are known by their part, not by their own names. */
function partOf(element: Vec<unknown>): Vec<unknown> | undefined {
  const owner = element.as('Placement')?.ref('PlacedElement') ?? element.as('Routing')?.ref('RoutedElement');
  return owner?.closest('OccurrenceOrUsage');
}

function describe(element: Vec<unknown>, sources: number[]): string {
  if (element.row === ROOT) return 'the file';
  const kind = classInWords(element.vecClass?.name ?? element.field);
  const part = partOf(element);
  sources.push(element.row, (part ?? element).row);
  const partName = ownName(part);
  if (partName) return `the ${element.as('Routing') ? 'routing' : 'placement'} of ${quotedText(partName)}`;
  const parent = element.parent!;
  const name = element.as('Location') ? undefined : ownName(element);
  if (name) return `${kind} ${quotedText(name)}`;
  if (parent.row === ROOT) return element.id ? `${kind} ${quotedText(element.id)}` : kind;
  // "Terminal specification" says more than its field's name, and "start location" more than its class's.
  return `${element.vecClass?.name.endsWith(element.field) ? kind : classInWords(element.field)} of ${describe(parent, sources)}`;
}

/**
 * Names the element at the start of a message, such as `Start location of the placement of "TAPE-1"`. The rows that the
 * name was read from are added to `sources`.
 */
export function elementLabel(element: Vec<unknown>, sources: number[] = []): string {
  const text = describe(element, sources);
  return text.charAt(0).toUpperCase() + text.slice(1);
}
