// The fields that several elements all have, and the edits that give all of them one value.
import type { Command } from '../../../core/commands';
import { refuse } from '../../../core/errors';
import { preferredString } from '../../../core/harness/parts/master-data';
import type { Part } from '../../../core/harness/parts/parts';
import { segmentLengthMm, type Segment } from '../../../core/harness/topology/topology';
import type { Field } from '../../../core/model/schema';
import { textsOf, wordsOf } from '../../../core/model/value-text';
import type { Vec } from '../../../core/model/vec';
import { ambiguityIn } from '../../drawing/tools/shared/spot';
import { lengthIn, lengthText } from '../../ui/typed-measures';
import { addressed, setValues } from '../fields/edits';

export interface CommonField {
  label: string;
  options?: readonly string[];
  textOf(element: Vec<unknown>): string;
  /** An empty text removes the value. */
  commandFor(element: Vec<unknown>, text: string): Command;
}

const LENGTH: CommonField = {
  label: 'Length, mm',
  textOf: (segment) => lengthText(segmentLengthMm(segment as Segment)),
  commandFor(element, text) {
    const { member } = addressed(element);
    return { op: 'setSegmentLength', segment: element.id, lengthMm: lengthIn(text), member };
  },
};

const descriptionOf = (element: Vec<unknown>) => preferredString((element as Part).children('Description'));

/** Of an element that is described in several languages, only the description that is shown changes. */
const DESCRIPTION: CommonField = {
  label: 'Description',
  textOf: (element) => descriptionOf(element)?.text('Value') ?? '',
  commandFor(element, text) {
    const own = descriptionOf(element);
    if (own) return text ? setValues(own, 'Value', [text]) : { op: 'removeElement', ...addressed(own) };
    const values = { LanguageCode: 'En', Value: text };
    return { op: 'addElement', ...addressed(element), field: 'Description', class: 'LocalizedString', values };
  },
};

function valueField({ name, type }: Field, { file }: Vec<unknown>): CommonField {
  return {
    label: wordsOf(name),
    options: type === 'boolean' ? ['true', 'false'] : file.schema.literalsOf(type),
    textOf: (element) => textsOf(element, name)[0] ?? '',
    commandFor(element, text) {
      const ambiguity = type === 'double' && ambiguityIn(text);
      if (ambiguity) refuse(ambiguity);
      return setValues(element, name, text ? [type === 'double' ? text.replace(',', '.') : text] : []);
    },
  };
}

/** These tell elements apart, so several cannot share one value. */
const IDENTIFYING = /^(Identification|ImmutableGlobalIri|GlobalIri|PartNumber|DocumentNumber|MatchingPointId)$/;

export function commonFieldsOf(elements: readonly Vec<unknown>[]): CommonField[] {
  const shared = [...(elements[0]?.vecClass?.fields.values() ?? [])].filter(({ name, type }) =>
    elements.every((each) => each.vecClass?.fields.get(name)?.type === type),
  );
  return [
    ...(elements.every((each) => each.is('TopologySegment')) ? [LENGTH] : []),
    ...(shared.some(({ name, kind }) => name === 'Description' && kind === 'owned') ? [DESCRIPTION] : []),
    ...shared
      .filter(({ name, kind, max }) => kind === 'value' && max === 1 && !IDENTIFYING.test(name))
      .map((field) => valueField(field, elements[0]!)),
  ];
}
