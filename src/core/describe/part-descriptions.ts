// How a part is described and used: its specifications and documents, roles, usages and accessories.
import { partDescription, specificationsOf, samePartInOtherFiles } from '../harness/parts/master-data';
import { partVersionOf, type Part } from '../harness/parts/parts';
import { accessoriesOf } from '../harness/placements/placeable-parts';
import { isPresent } from '../harness/variants/presence';
import { groupBy, present, unique } from '../lists';
import type * as V from '../model/classes.generated';
import { fieldTexts, valueText } from '../model/value-text';
import type { Vec } from '../model/vec';
import { partKey } from '../package/package-index';
import type { Workspace } from '../package/workspace';
import {
  block,
  fieldLines,
  indented,
  inWords,
  joined,
  kindWords,
  line,
  link,
  links,
  onlyWith,
  versioned,
  type OutlineBlock,
  type OutlineLine,
} from './outline';

type PartVersion = Vec<V.PartVersion>;

const RELATIONS = new Map(Object.entries({ Mandatory: 'Required', Optional: 'Optional', OneOfAll: 'One of' }));
const relationWords = (relation: Vec<V.PartRelation>): string =>
  RELATIONS.get(relation.text('RelationType') ?? '') ?? relation.text('CustomRelationExpression') ?? 'Custom';

/** The longest list of relations in any file, because a stub of the part may repeat only some of them. */
function relationsOf(workspace: Workspace, version: PartVersion | undefined): Vec<V.PartRelation>[] {
  const all = specificationsOf(workspace, version, 'GeneralTechnicalPartSpecification').map((each) =>
    each.children('PartRelation'),
  );
  return all.sort((a, b) => b.length - a.length)[0] ?? [];
}

/** With `part`, each line also names the occurrences of the accessory that are fitted to that part. */
function accessoryLines(workspace: Workspace, version: PartVersion | undefined, part?: Part): OutlineLine[] {
  const fitted = groupBy(part ? accessoriesOf(part).filter(isPresent) : [], (each) => {
    const own = partVersionOf(each);
    return own && partKey(own);
  });
  // An occurrence's allowed inserts are shown with its slots, so they are left out here.
  const relations = relationsOf(workspace, version).filter(
    (relation) => !part || relation.usedBy('ModularSlot', 'AllowedInserts').length === 0,
  );
  return relations.flatMap((relation, r) =>
    [...groupBy(relation.refs('AccessoryPart'), partKey)].flatMap(([key, same], i) => {
      const accessory = same[0]!;
      const types = specificationsOf(workspace, accessory, 'PartOrUsageRelatedSpecification').map((each) =>
        each.text('SpecialPartType'),
      );
      // If several relations name the accessory, each takes as many fitted parts as it asks for, and the last takes the
      // rest.
      const isLast = !relations.slice(r + 1).some((later) => later.refs('AccessoryPart').map(partKey).includes(key));
      const taken = fitted.get(key)?.splice(0, isLast ? Infinity : same.length) ?? [];
      return line(
        i === 0 ? relationWords(relation) : relation.text('RelationType') === 'OneOfAll' ? 'or' : 'and',
        [same.length > 1 && `${same.length} × `, link(accessory)],
        partDescription(workspace, accessory) ?? present(types)[0],
        taken.length > 0 && ['fitted as ', links(taken)],
      );
    }),
  );
}

function propertyLines(general: Vec<V.GeneralTechnicalPartSpecification>): OutlineLine[] {
  return [
    ...general
      .children('MassInformation')
      .flatMap((mass) => line('Mass', fieldTexts(mass, 'Value'), inWords(mass.text('DeterminationType')))),
    ...line('Colour', joined(general.children('ColorInformation').map(valueText))),
    ...fieldLines(general, ['MaterialInformation', 'TemperatureInformation']),
  ];
}

export function partNumberBlocks(workspace: Workspace, version: PartVersion): OutlineBlock[] {
  const sameParts = samePartInOtherFiles(workspace, version).filter(
    (each) => each.file !== workspace.indexMember?.file,
  );
  const specifications = specificationsOf(workspace, version, 'PartOrUsageRelatedSpecification');
  const primary = `${version.text('PrimaryPartType')}Specification`;
  const byDocument = groupBy(specifications, (each) => each.closest('DocumentVersion'));
  const documents = unique([
    ...byDocument.keys(),
    ...sameParts.flatMap((each) => each.usedBy('DocumentVersion', 'ReferencedPart')),
  ]);
  const generals = specificationsOf(workspace, version, 'GeneralTechnicalPartSpecification');
  const owners = sameParts
    .flatMap((each) => each.usedBy('PartRelation', 'AccessoryPart'))
    .flatMap((relation) =>
      (relation.closest('PartOrUsageRelatedSpecification')?.refs('DescribedPart') ?? []).flatMap((owner) =>
        line(relationWords(relation), link(owner), partDescription(workspace, owner)),
      ),
    );
  return [
    ...block('Properties', generals.map(propertyLines).sort((a, b) => b.length - a.length)[0]),
    ...block(
      'Described in',
      present(documents).flatMap((document) => [
        ...line(undefined, versioned(document), document.file !== version.file && workspace.pathOf(document.file)),
        ...indented(
          (byDocument.get(document) ?? []).flatMap((each) =>
            line(
              undefined,
              link(each, kindWords(each)),
              each.text('SpecialPartType'),
              each.vecClass?.lineage.has(primary) && 'primary',
            ),
          ),
        ),
      ]),
    ),
    ...block('Accessory parts', accessoryLines(workspace, version)),
    ...block('Accessory of', owners),
  ];
}

function roleLines(role: Vec<V.Role>): OutlineLine[] {
  const fields = [...(role.vecClass?.fields.values() ?? [])];
  const specifications = fields
    .filter(({ kind, name }) => kind === 'reference' && name.endsWith('Specification'))
    .flatMap(({ name }) => role.refIds(name).map((id) => role.file.byId(id)));
  return line(
    undefined,
    link(role, kindWords(role)),
    specifications.some(Boolean) && ['as in ', links(specifications)],
  );
}

/** The values that a specification states, which for a part usage are requirements. */
function requirementLines(specification: Vec<V.PartOrUsageRelatedSpecification>): OutlineLine[] {
  const { schema } = specification.file;
  const isValue = (type: string): boolean =>
    /^(Color|Material)$/.test(type) || !!schema.classNamed(type)?.lineage.has('ValueWithUnit');
  const element = specification.as('WireSpecification')?.ref('WireElementSpecification');
  const sources = [specification, element?.ref('ConductorSpecification'), element?.ref('InsulationSpecification')];
  const values = present<Vec<unknown>>(sources).flatMap((source) =>
    fieldLines(
      source,
      [...(source.vecClass?.fields.values() ?? [])]
        .filter(({ kind, type, name }) => (kind === 'value' ? name !== 'Identification' : isValue(type)))
        .map(({ name }) => name),
    ),
  );
  return [...line(undefined, link(specification), kindWords(specification)), ...indented(values)];
}

export function realisationLines(part: Part): OutlineLine[] {
  const isSecondary = part.as('PartOccurrence')?.flag('IsSecondaryAlternative');
  return line(undefined, link(part), links([partVersionOf(part)]), isSecondary && 'second choice', onlyWith(part));
}

/** The fitted accessories that the part's master data does not name. */
function otherAccessoryLines(workspace: Workspace, part: Part): OutlineLine[] {
  const named = relationsOf(workspace, partVersionOf(part)).flatMap((each) => each.refs('AccessoryPart').map(partKey));
  return accessoriesOf(part)
    .filter(isPresent)
    .filter((each) => {
      const version = partVersionOf(each);
      return !version || !named.includes(partKey(version));
    })
    .flatMap((each) => line('Fitted', link(each), links([partVersionOf(each)])));
}

export function partBlocks(workspace: Workspace, part: Part): OutlineBlock[] {
  const [usage, occurrence] = [part.as('PartUsage'), part.as('PartOccurrence')];
  const realisers = usage?.usedBy('PartOccurrence', 'RealizedPartUsage').flatMap(realisationLines);
  const usages = occurrence?.refs('RealizedPartUsage') ?? [];
  const alternatives = unique([
    ...(occurrence?.refs('AlternativeOccurrence') ?? []),
    ...part.usedBy('PartOccurrence', 'AlternativeOccurrence'),
  ]);
  return [
    ...block(
      'Use',
      line('Usage node', links([part.ref('RealizedUsageNode')])),
      line('Stands for', usage && [inWords(usage.text('PrimaryPartUsageType')) ?? 'A part', ', with no part number']),
      line('Realises', links(usages)),
      line('Alternatives', links(alternatives)),
      line('Belongs to', links(part.refs('ReferenceElement'))),
    ),
    ...block('Requirements', usage?.refs('PartOrUsageRelatedSpecification').flatMap(requirementLines)),
    ...block('Realised by', realisers?.length === 0 ? line(undefined, 'No part yet.') : realisers),
    ...block(
      'Accessory parts',
      accessoryLines(workspace, partVersionOf(part), part),
      otherAccessoryLines(workspace, part),
    ),
    ...block('Roles', part.children('Role').flatMap(roleLines)),
  ];
}
