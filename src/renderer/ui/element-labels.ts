// How an element is named and summed up in lists and tips.
import type { Colour } from '../../core/harness/parts/colours';
import { directHarnessObjectsOf, isHarnessObject } from '../../core/harness/parts/harness-objects';
import { descriptionOf, partDescription } from '../../core/harness/parts/master-data';
import { kindOf, partVersionOf, placementsOf, roleOf, type Part, type PartKind } from '../../core/harness/parts/parts';
import { dimensionText, dimensionValuesOf } from '../../core/harness/placements/dimensions';
import { readSplice } from '../../core/harness/splices/splices';
import { segmentLengthMm, segmentsAt } from '../../core/harness/topology/topology';
import { chosenPartsAt } from '../../core/harness/variants/chosen-contacts';
import { structureKind, structureName, structureOf } from '../../core/harness/variants/structures';
import { wireFacts } from '../../core/harness/wires/wire-facts';
import { outerEndsOf, tapsOf, shownWireName, isFree, type Wire } from '../../core/harness/wires/wires';
import { unique } from '../../core/lists';
import { ownersOf } from '../../core/model/address';
import { classWords, shownName, statedName } from '../../core/model/names';
import { isPlainValue, unitText, valueText } from '../../core/model/value-text';
import type { Vec } from '../../core/model/vec';
import type { Workspace } from '../../core/package/workspace';
import { counted, listed, mm, mm2 } from '../../core/wording';

/** The groups of the element list. */
export type Kind = PartKind | 'segment' | 'node' | 'dimension' | 'partNumber';

export const KIND_NAMES: Record<Kind, [one: string, many: string]> = {
  splice: ['Splice', 'Splices'],
  connector: ['Connector', 'Connectors'],
  component: ['Component', 'Components'],
  wire: ['Wire', 'Wires'],
  fixing: ['Fixing', 'Fixings'],
  grommet: ['Grommet', 'Grommets'],
  channel: ['Channel', 'Channels'],
  tube: ['Tube', 'Tubes'],
  tape: ['Tape', 'Tapes'],
  protection: ['Protection', 'Protections'],
  dimension: ['Dimension', 'Dimensions'],
  segment: ['Segment', 'Segments'],
  node: ['Node', 'Nodes'],
  terminal: ['Terminal', 'Terminals'],
  module: ['Module or assembly', 'Modules and assemblies'],
  other: ['Part', 'Other parts'],
  partNumber: ['Part number', 'Part numbers'],
};

export interface ElementSummary {
  kind: Kind;
  type: string;
  name: string;
  detail: string;
  colours?: Colour[];
}

export function nameOf(element: Vec<unknown>): string {
  const wire = element.as('WireElementReference');
  if (wire) return shownWireName(wire);
  if (isHarnessObject(element)) return shownName(element);
  const structure = element.as('PartStructureSpecification');
  if (structure) return structureName(structure);
  return ownName(element) || nameFromSubjects(element) || element.id || element.field;
}

function ownName(element: Vec<unknown>): string | undefined {
  const unit = element.as('Unit');
  if (unit && !unit.as('CustomUnit')) return unitText(unit);
  if (!element.parent) return 'File';
  // Converters call every location START or END.
  if (element.as('Location')) return undefined;
  return statedName(element) ?? (isPlainValue(element) ? valueText(element) : undefined);
}

function nameFromSubjects(element: Vec<unknown>): string {
  const end = element.as('WireEnd')?.number('PositionOnWire');
  const cavity = element.as('CavityReference')?.ref('ReferencedCavity')?.text('CavityNumber');
  const detail = end === undefined ? (cavity ? `cavity ${cavity}` : statedName(element)) : `end ${end}`;
  return unique([listed(directHarnessObjectsOf(element).map(nameOf), 3), detail])
    .filter(Boolean)
    .join(', ');
}

/**
 * Labels an inner element, such as a role or a cavity, with its owner. Its own name is often that of its part, or one
 * that many elements share.
 */
export function innerElementLabels(element: Vec<unknown>): [name: string, detail: string] {
  const [name, type] = [nameOf(element), classWords(element)];
  const subjects = directHarnessObjectsOf(element).map(nameOf);
  const holder = listed(subjects, 2) || ownersOf(element).map(statedName).findLast(Boolean);
  if (!holder) return [name, type];
  return holder === name || subjects.includes(name) ? [type, `of ${name}`] : [name, `${type} of ${holder}`];
}

export function endsText(wire: Wire): string {
  const [first, last] = outerEndsOf(wire);
  return [first, ...tapsOf(wire).filter((tap) => !isFree(tap)), last]
    .map((end) => (!end || isFree(end) ? 'free end' : (chosenPartsAt(end).map(shownName)[0] ?? '?')))
    .join(' – ');
}

function partDetail(workspace: Workspace, part: Part): string {
  const splice = readSplice(part);
  if (splice) return placementsOf(part).length === 0 ? 'not placed' : counted(splice.contacts.length, 'wire');
  return descriptionOf(workspace, part) ?? partVersionOf(part)?.text('PartNumber') ?? '';
}

const STRUCTURE_NAMES = {
  harness: 'Harness',
  configuration: 'Harness configuration',
  module: 'Module',
  assembly: 'Assembly',
};

/** The part's type in words, which is finer than the kind that lists group it by. */
function partType(part: Part): string {
  const [kind, structure] = [kindOf(part), structureOf(part)];
  if (kind === 'module' && structure) return STRUCTURE_NAMES[structureKind(structure)];
  if (kind === 'wire')
    return (roleOf(part, 'WireRole')?.rowsOf('WireElementReference').length ?? 0) > 1 ? 'Cable' : 'Wire part';
  if (kind === 'other' && roleOf(part, 'CavitySealRole')) return 'Seal';
  return kind === 'other' && roleOf(part, 'CavityPlugRole') ? 'Plug' : KIND_NAMES[kind][0];
}

export function summaryOf(workspace: Workspace, element: Vec<unknown>): ElementSummary {
  const summary = (kind: Kind, detail: string, colours?: Colour[]): ElementSummary => {
    return { kind, type: KIND_NAMES[kind][0], name: nameOf(element), detail, colours };
  };
  const segment = element.as('TopologySegment');
  if (segment)
    return summary('segment', segmentLengthMm(segment) === undefined ? 'no length' : mm(segmentLengthMm(segment)));
  const node = element.as('TopologyNode');
  if (node) return summary('node', counted(segmentsAt(node).length, 'segment'));
  const wire = element.as('WireElementReference');
  if (wire) {
    const { areaMm2, colours } = wireFacts(workspace, wire);
    return summary('wire', areaMm2 === undefined ? '' : mm2(areaMm2), colours);
  }
  const dimension = element.as('Dimension');
  if (dimension) return summary('dimension', dimensionText(dimensionValuesOf(dimension)));
  const version = element.as('PartVersion');
  if (version)
    return summary('partNumber', partDescription(workspace, version) ?? version.text('PrimaryPartType') ?? '');
  const part = element.as('OccurrenceOrUsage');
  if (part) return { ...summary(kindOf(part), partDetail(workspace, part)), type: partType(part) };
  const structure = element.as('PartStructureSpecification');
  return { ...summary('other', ''), type: structure ? STRUCTURE_NAMES[structureKind(structure)] : classWords(element) };
}
