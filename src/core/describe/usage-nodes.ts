// A usage node is a place in the abstract vehicle. An ECU there has variants, and each variant has alternative parts.
import { memoUntilEdit } from '../cache';
import { partOf, type Part } from '../harness/parts/parts';
import { groupBy, present, unique } from '../lists';
import type * as V from '../model/classes.generated';
import { ofClass, type Vec, type VecFile } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { counted } from '../wording';
import {
  block,
  describedAs,
  indented,
  inWords,
  joined,
  kindWords,
  line,
  link,
  links,
  onlyWith,
  type OutlineBlock,
  type OutlineLine,
} from './outline';
import { realisationLines } from './part-descriptions';

type UsageNode = Vec<V.UsageNode>;

const nodesByName = memoUntilEdit((file: VecFile): Map<string, UsageNode[]> =>
  groupBy(file.all('UsageNode'), (node) => node.name),
);

/** Usage nodes are company-wide master data, so their names count across files. */
function sameNodeInAllFiles(workspace: Workspace, node: UsageNode): UsageNode[] {
  if (!node.text('Identification')) return [node];
  const others = workspace.files.filter((file) => file !== node.file);
  return [node, ...others.flatMap((file) => nodesByName(file).get(node.name) ?? [])];
}

export function ancestorsOf(node: UsageNode): UsageNode[] {
  const parent = node.parent?.as('UsageNode');
  return parent ? [...ancestorsOf(parent), parent] : [];
}

function treeLines(node: UsageNode): OutlineLine[] {
  return node
    .children('SubUsageNodes')
    .flatMap((sub) => [...line(undefined, link(sub), describedAs(sub)), ...indented(treeLines(sub))]);
}

const realisersOf = (usage: Part): Part[] => usage.usedBy('PartOccurrence', 'RealizedPartUsage');

/** The parts that satisfy one interface: each usage with its alternatives, then those that stand alone. */
function alternativeLines(parts: readonly Part[]): OutlineLine[] {
  const usages = ofClass(parts, 'PartUsage');
  const grouped = new Set([...usages, ...usages.flatMap(realisersOf)]);
  const groups = usages.flatMap((usage) => {
    const specifications = ofClass(usage.refs('PartOrUsageRelatedSpecification'), 'EEComponentSpecification');
    const representatives = specifications.flatMap((each) => each.refs('DescribedPart'));
    return [
      ...line(
        undefined,
        link(usage),
        representatives.length > 0 && ['represented by ', links(representatives)],
        onlyWith(usage),
      ),
      ...indented(realisersOf(usage).flatMap(realisationLines)),
    ];
  });
  return [...groups, ...parts.filter((part) => !grouped.has(part)).flatMap(realisationLines)];
}

const partsFor = (variant: Vec<V.ComponentNode>): Part[] =>
  unique(present(variant.usedBy('EEComponentRole', 'ComponentNode').map(partOf)));

function variantLines(variant: Vec<V.ComponentNode>): OutlineLine[] {
  const pins = ofClass(variant.subtree(), 'ComponentPort').length;
  return [
    ...line(undefined, link(variant), counted(pins, 'pin'), describedAs(variant), onlyWith(variant)),
    ...indented(alternativeLines(partsFor(variant))),
  ];
}

export function usageNodeBlocks(workspace: Workspace, node: UsageNode): OutlineBlock[] {
  const sameNodes = sameNodeInAllFiles(workspace, node);
  const realisers = sameNodes.flatMap((each) =>
    each
      .uses()
      .filter(({ field }) => field === 'RealizedUsageNode')
      .map(({ owner }) => owner),
  );
  const variants = ofClass(realisers, 'ComponentNode');
  const inVariants = new Set(variants.flatMap(partsFor).flatMap((part) => [part, ...realisersOf(part)]));
  const parts = ofClass(realisers, 'OccurrenceOrUsage').filter((part) => !inVariants.has(part));
  const others = realisers.filter((each) => !each.as('ComponentNode') && !each.as('OccurrenceOrUsage'));
  const constraints = sameNodes.flatMap((each) => each.usedBy('UsageConstraint', 'UsageNode'));
  return [
    ...block(
      'Usage node',
      line('Description', present(sameNodes.map(describedAs))[0]),
      line('Type', inWords(node.text('UsageNodeType'))),
      line(
        'Within',
        joined(
          ancestorsOf(node).map((each) => link(each)),
          ' › ',
        ),
      ),
      line('Projects', links(node.refs('UsedInProject'))),
      constraints.flatMap((each) =>
        line(
          link(each, inWords(each.text('Type'))),
          links(each.closest('UsageConstraintSpecification')?.refs('ConstrainedParts') ?? []),
        ),
      ),
    ),
    ...block(
      'Divided into',
      sameNodes.map(treeLines).find((lines) => lines.length > 0),
    ),
    ...block('Variants', variants.flatMap(variantLines)),
    ...block(
      'Realised by',
      alternativeLines(parts),
      others.flatMap((each) => line(undefined, link(each), kindWords(each))),
    ),
  ];
}

/** For a variant, or a part that satisfies one, shows the usage node and the other variants. */
export function variantBlocks(element: Vec<unknown>): OutlineBlock[] {
  const part = element.as('OccurrenceOrUsage');
  const parts = part ? [part, ...(part.as('PartOccurrence')?.refs('RealizedPartUsage') ?? [])] : [];
  const roles = ofClass(
    parts.flatMap((each) => each.children('Role')),
    'EEComponentRole',
  );
  const variants = unique([
    ...present([element.as('ComponentNode')]),
    ...roles.flatMap((role) => role.refs('ComponentNode')),
  ]);
  return block(
    'Variant',
    variants.flatMap((variant) => {
      const node = variant.ref('RealizedUsageNode');
      const siblings = node?.usedBy('ComponentNode', 'RealizedUsageNode').filter((each) => each !== variant) ?? [];
      return [
        ...line('Usage node', links([node])),
        ...line('Other variants', links(siblings)),
        ...variantLines(variant),
      ];
    }),
  );
}
