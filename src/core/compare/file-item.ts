// The graph item for one element: its own values, to which `buildGraphTask` adds the links.
import { canonicalNode } from '../harness/topology/matching-points';
import { countsFromEnd, offsetFromStart } from '../harness/topology/positions';
import { endsOf, segmentLengthMm } from '../harness/topology/topology';
import { textsOf } from '../model/value-text';
import type { Vec } from '../model/vec';
import { forEachTask, type Task } from '../task';
import { EXPORT_FIELDS, qualifierField } from './classes';
import { fieldsOf } from './fields';
import { hashOf } from './hash';
import type { GraphEdge, GraphItem, RawPosition } from './item';
import { coarseText } from './value';

/** Positions that are closer than this are the same. */
export const SAME_POSITION_MM = 0.001;

export const NAME_FIELDS = ['Identification', 'PartNumber', 'DocumentNumber', 'CavityNumber', 'SlotNumber'];

function rawPositionOf(element: Vec<unknown>): RawPosition | undefined {
  const node = element.as('NodeLocation')?.ref('ReferencedNode')?.as('TopologyNode');
  if (node) return { node: canonicalNode(node) };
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
  const at =
    Math.abs(offsetMm) < SAME_POSITION_MM ? start : Math.abs(offsetMm - length!) < SAME_POSITION_MM ? end : undefined;
  return at ? { node: at } : { segment, offsetMm, isFromEnd };
}

/** Removes the values that the item's position already covers, and those that only say who exported the file. */
function ownValues({ element, parent, position }: GraphItem, values: GraphItem['values']): GraphItem['values'] {
  if (!parent) for (const each of EXPORT_FIELDS) values.delete(each);
  if (!position) return values;
  const offset = element.as('SegmentLocation')?.child('Offset');
  values.delete('Anchor');
  values.delete('Offset');
  for (const [name, list] of offset ? fieldsOf(offset).values : [])
    if (name !== 'ValueComponent') values.set(name, list);
  return values;
}

/** Whether the item is a specification that lists things in the harness, as opposed to describing a part. */
const isList = ({ element }: GraphItem): boolean =>
  !!element.as('Specification') && !element.as('PartOrUsageRelatedSpecification');

/** An item with more values than this holds on to them, because reading them again would block the window. */
const MAX_WORDS_TO_REREAD = 3000;

/** All items without links share this map, to save memory. */
const NO_LINKS = new Map<string, GraphItem[]>();

export class FileItem implements GraphItem {
  readonly type: string;
  readonly field: string;
  readonly name: string | undefined;
  readonly qualifier: string | undefined;
  readonly isRecord: boolean;
  readonly position: RawPosition | undefined;
  index = 0;
  fingerprint = '';
  readonly children: GraphItem[] = [];
  readonly out: GraphEdge[] = [];
  readonly in: GraphEdge[] = [];
  links = NO_LINKS;
  contentHash: number;
  private cachedValues: GraphItem['values'] | undefined;

  constructor(
    readonly element: Vec<unknown>,
    readonly parent: GraphItem | undefined,
    stated: GraphItem['values'],
  ) {
    this.type = element.as('Location') ? 'Location' : element.vecClass!.name;
    this.field = element.field;
    this.name = NAME_FIELDS.map((field) => stated.get(field)?.[0]?.key).find(Boolean);
    const qualifying = qualifierField(element);
    this.qualifier = qualifying && (textsOf(element, qualifying)[0] ?? '');
    this.isRecord =
      !parent?.parent || !!element.as('Specification') || (isList(parent) && element.supports('Identification'));
    this.position = this.type === 'Location' ? rawPositionOf(element) : undefined;
    this.contentHash = hashOf(`${this.type} ${this.field}`);
  }

  /** Computes the item's hash and fingerprint from the values that it was constructed with. */
  *recordValuesTask(values: GraphItem['values']): Task {
    const words: string[] = [];
    for (const [name, list] of ownValues(this, values)) {
      yield* forEachTask(list, (value) => {
        this.contentHash = (this.contentHash + hashOf(name + coarseText(value))) | 0;
        words.push(name, value.key, value.numbers.join());
      });
    }
    // The separator cannot occur in XML, so different values never give the same fingerprint.
    this.fingerprint = words.join('\0');
    if (words.length > MAX_WORDS_TO_REREAD) this.cachedValues = values;
  }

  get values(): GraphItem['values'] {
    return (this.cachedValues ??= ownValues(this, fieldsOf(this.element).values));
  }
}
