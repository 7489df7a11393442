// What one element says of itself, before it is joined to the others.
import { countsFromEnd, offsetFromStart } from '../harness/topology/positions';
import { endsOf, segmentLengthMm } from '../harness/topology/topology';
import { textsOf } from '../model/value-text';
import type { Vec } from '../model/vec';
import { forEachTask, type Task } from '../task';
import { EXPORT_FIELDS, qualifierField } from './classes';
import { fieldsOf } from './fields';
import { hashOf } from './hash';
import type { Edge, Item, Spot } from './item';
import { roughText } from './value';

/** Places closer than this, in mm, are the same. */
export const NEAR_MM = 0.001;

export const NAME_FIELDS = ['Identification', 'PartNumber', 'DocumentNumber', 'CavityNumber', 'SlotNumber'];

function spotOf(element: Vec<unknown>): Spot | undefined {
  const node = element.as('NodeLocation')?.ref('ReferencedNode')?.as('TopologyNode');
  if (node) return { node };
  const location = element.as('SegmentLocation');
  const segment = location?.ref('ReferencedSegment')?.as('TopologySegment');
  if (!location || !segment || !/^(From(Start|End)Node)?$/.test(location.text('Anchor') ?? '')) return undefined;
  const [offsetMm, length, [start, end]] = [
    offsetFromStart(location, segment),
    segmentLengthMm(segment),
    endsOf(segment),
  ];
  const isFromEnd = countsFromEnd(location);
  if (offsetMm === undefined || (isFromEnd && length === undefined)) return undefined;
  const at = Math.abs(offsetMm) < NEAR_MM ? start : Math.abs(offsetMm - length!) < NEAR_MM ? end : undefined;
  return at ? { node: at } : { segment, offsetMm, isFromEnd };
}

/** Leaves out what its spot says, and what says only who exported the file. */
function ownValues({ element, parent, spot }: Item, values: Item['values']): Item['values'] {
  if (!parent) for (const each of EXPORT_FIELDS) values.delete(each);
  if (!spot) return values;
  const offset = element.as('SegmentLocation')?.child('Offset');
  values.delete('Anchor');
  values.delete('Offset');
  for (const [name, list] of offset ? fieldsOf(offset).values : [])
    if (name !== 'ValueComponent') values.set(name, list);
  return values;
}

/** A specification that lists things of the harness, as against one that describes a part. */
const isList = ({ element }: Item): boolean =>
  !!element.as('Specification') && !element.as('PartOrUsageRelatedSpecification');

/** To read more again would hold the window up. */
const MOST_REREAD = 3000;

/** Shared by all items until they have a link. */
const NO_LINKS = new Map<string, Item[]>();

export class FileItem implements Item {
  readonly type: string;
  readonly field: string;
  readonly name: string | undefined;
  readonly qualifier: string | undefined;
  readonly isRecord: boolean;
  readonly spot: Spot | undefined;
  index = 0;
  statement = '';
  readonly children: Item[] = [];
  readonly out: Edge[] = [];
  readonly in: Edge[] = [];
  links = NO_LINKS;
  content: number;
  private read: Item['values'] | undefined;

  constructor(
    readonly element: Vec<unknown>,
    readonly parent: Item | undefined,
    stated: Item['values'],
  ) {
    this.type = element.as('Location') ? 'Location' : element.vecClass!.name;
    this.field = element.field;
    this.name = NAME_FIELDS.map((field) => stated.get(field)?.[0]?.key).find(Boolean);
    const qualifying = qualifierField(element);
    this.qualifier = qualifying && (textsOf(element, qualifying)[0] ?? '');
    this.isRecord =
      !parent?.parent || !!element.as('Specification') || (isList(parent) && element.supports('Identification'));
    this.spot = this.type === 'Location' ? spotOf(element) : undefined;
    this.content = hashOf(`${this.type} ${this.field}`);
  }

  /** Takes in the values that it was made from. */
  *stating(values: Item['values']): Task {
    const words: string[] = [];
    for (const [name, list] of ownValues(this, values)) {
      yield* forEachTask(list, (value) => {
        this.content = (this.content + hashOf(name + roughText(value))) | 0;
        words.push(name, value.key, value.numbers.join());
      });
    }
    // XML cannot hold the character that parts them.
    this.statement = words.join('\0');
    if (words.length > MOST_REREAD) this.read = values;
  }

  get values(): Item['values'] {
    return (this.read ??= ownValues(this, fieldsOf(this.element).values));
  }
}
