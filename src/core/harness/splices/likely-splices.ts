// Splices that another tool wrote as connectors or terminals.
import { memoByElement } from '../../cache';
import { namesSplice, textMeans } from '../../kbl/free-text';
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { quotedList } from '../../wording';
import { allCavitiesIn } from '../connectors/inserts';
import { samePartInOtherFiles, specificationsOf } from '../parts/master-data';
import { isTemplate, kindOf, partOf, partVersionOf, type Part } from '../parts/parts';
import { canCoexist } from '../variants/presence';
import { cavityReferencesAt, endsAtContactPoint, wireEndsIn, wireOf } from '../wires/wires';

export type ContactRole = Vec<V.ConnectorHousingRole> | Vec<V.TerminalRole>;
type ContactPoint = Vec<V.ContactPoint>;

/** The roles through which a connector or a terminal holds wires. */
export const contactRolesOf = (part: Part): ContactRole[] => [
  ...ofClass(part.children('Role'), 'ConnectorHousingRole'),
  ...ofClass(part.children('Role'), 'TerminalRole'),
];

export const specificationOfRole = (role: ContactRole): Vec<V.PartOrUsageRelatedSpecification> | undefined =>
  role.as('ConnectorHousingRole')?.ref('ConnectorHousingSpecification') ??
  role.as('TerminalRole')?.ref('TerminalSpecification');

export function contactPointsOfRole(role: ContactRole): ContactPoint[] {
  const uses = role.subtree().flatMap((element) => element.uses());
  return unique(present(uses.map(({ owner }) => owner.closest('ContactPoint'))));
}

export const wiredCavitiesOf = (role: ContactRole): Vec<V.CavityReference>[] =>
  unique(
    contactPointsOfRole(role)
      .filter((point) => endsAtContactPoint(point).length > 0)
      .flatMap(cavityReferencesAt),
  );

/** The terminals in a connector's cavities that are parts of their own. */
export const terminalsIn = (role: ContactRole): Part[] =>
  unique(present(contactPointsOfRole(role).map((point) => partOf(point.ref('MountedTerminal'))))).filter(
    (terminal) => terminal !== partOf(role),
  );

/** The references to the role or its slots and cavities, apart from those of contact points. */
export const otherUsesOf = (role: ContactRole) =>
  role.subtree().flatMap((target) =>
    target
      .uses()
      .filter(({ owner }) => !owner.closest('ContactPoint') && owner.closest('Role') !== role)
      .map((use) => ({ ...use, target })),
  );

/** What shows that the part is no splice, as the end of a sentence. */
export const obstacleToConverting = memoByElement((part: Part): string | undefined => {
  const [role, ...otherRoles] = contactRolesOf(part);
  if (!role || !['connector', 'terminal'].includes(kindOf(part))) return 'it is neither a connector nor a terminal';
  if (otherRoles.length > 0) return 'it has several roles as a connector or terminal';
  if (!specificationOfRole(role)) return 'its role names no specification';
  if (role.subtree().some((each) => each.as('ModularSlotReference')?.ref('UsedInserts'))) return 'it holds inserts';

  const points = contactPointsOfRole(role);
  const connector = points
    .flatMap(cavityReferencesAt)
    .map(partOf)
    .find((other) => other !== part);
  if (connector) return `it has a contact in connector "${connector.name}"`;
  const uses = [part, ...terminalsIn(role)].flatMap(contactRolesOf).flatMap(otherUsesOf);
  if (uses.some(({ owner }) => owner.closest('CouplingPoint') ?? owner.closest('MatingPoint')))
    return 'it is plugged into another part';
  const spliceRole = part.file.schema.classNamed('SpliceTerminalRole')!;
  for (const { owner, field, target } of otherUsesOf(role)) {
    const wanted = owner.vecClass?.fields.get(field)?.target;
    if (wanted && !spliceRole.lineage.has(wanted) && !target.closest('WireReceptionReference'))
      return `"${(partOf(owner) ?? owner).name}" refers to it as a connector, in its ${field}`;
  }

  if (wiredCavitiesOf(role).length < 2) return undefined;
  if (terminalsIn(role).length > 1) return 'its cavities hold terminals of their own';
  const signals = unique(present(wireEndsIn(part).map((end) => wireOf(end).ref('Signal')?.name)));
  if (signals.length > 1) return `that would join the signals ${quotedList(signals)}`;
  return undefined;
});

/** KBL needs a one-cavity connector for a ring terminal too, and converters carry that over. */
export function standsForTerminal(workspace: Workspace, part: Part): boolean {
  const version = partVersionOf(part);
  const texts = [
    ...samePartInOtherFiles(workspace, version).flatMap((same) => same.children('Description')),
    ...part.children('Description'),
  ].map((description) => description.text('Value'));
  return (
    texts.some((text) => textMeans(text, 'ring') || textMeans(text, 'lug')) ||
    specificationsOf(workspace, version, 'TerminalSpecification').some(
      (each) => !each.is('SpliceTerminalSpecification'),
    )
  );
}

/** The usage that a connector from KBL had there. Had it been "splice", the connector would be one already. */
const hasStatedUsage = (role: Vec<V.Role>): boolean =>
  role.children('CustomProperty').some((property) => property.text('PropertyType') === 'Usage');

/** Why the connector or terminal is probably a splice, as the end of a sentence. Undefined if it probably is none. */
export function signOfSplice(workspace: Workspace, part: Part): string | undefined {
  const [role] = contactRolesOf(part);
  const specification = role && specificationOfRole(role);
  if (!role || !specification || kindOf(part) === 'splice' || isTemplate(part)) return undefined;
  const [type, partNumber] = [specification.text('SpecialPartType'), partVersionOf(part)?.text('PartNumber')];
  const cavities = role.is('ConnectorHousingRole') ? allCavitiesIn(part).length : 0;
  const isNamed = namesSplice(type, partNumber, cavities);
  if ((!isNamed && cavities !== 1) || hasStatedUsage(role) || obstacleToConverting(part)) return undefined;
  if (isNamed) return `its part is called "${textMeans(type, 'splice') ? type : partNumber}"`;

  const wires = unique(wireEndsIn(part).map(wireOf));
  const joinsWires = wires.some((wire, i) => wires.slice(0, i).some((other) => canCoexist(wire, other)));
  const hasTerminal = contactPointsOfRole(role).some((point) => point.ref('MountedTerminal'));
  return joinsWires && !hasTerminal && !standsForTerminal(workspace, part)
    ? `it has one cavity, ${wires.length} wires and no terminal`
    : undefined;
}
