// Points a part's roles, and all that they hold, at other master data. What has a counterpart there keeps its id.
import { draft, movedDraft, retypedDraft, itemsOf, type Draft } from '../../../document/draft';
import type { Transaction } from '../../../document/transaction';
import { kindOf, roleOf, placementsOf, type Part, type PartSpecification } from '../../../harness/parts/parts';
import { onPointOf } from '../../../harness/placements/placeable-parts';
import { leftAndRight } from '../../../harness/splices/splices';
import { pairUp } from '../../../lists';
import type * as V from '../../../model/classes.generated';
import { childElementsOf, wordsOf } from '../../../model/value-text';
import { ofClass, type ClassName, type Vec } from '../../../model/vec';
import { listed } from '../../../wording';
import { roleDraft } from '../occurrence';
import { planCavities, type CavityChoice } from './cavities';
import { dropReference, isInUse, retarget, targetOf, type Element } from './references';

type Role = Vec<V.Role>;

/** For each field that holds references, the class that they point to. Their own field for it has the same name. */
const TARGETS: Record<string, ClassName> = {
  WireReceptionReference: 'WireReception',
  TerminalReceptionReference: 'TerminalReception',
  PlacementPointReference: 'PlacementPoint',
  MeasurementPointReference: 'MeasurementPoint',
  CableLeadThroughReference: 'CableLeadThrough',
  CableLeadThroughOutletReference: 'CableLeadThroughOutlet',
  CableSealEntryReference: 'CableSealEntry',
  SealingPinReference: 'SealingPin',
  ExtensionSlotRef: 'ExtensionSlot',
  HousingComponentRef: 'HousingComponent',
  PinComponentRef: 'PinComponent',
};

/** For each field that holds a role inside a reference, the field of that reference's target with its specification. */
const INNER_ROLES = {
  ConnectorHousingRole: 'HousingSpecification',
  TerminalRole: 'PinSpecification',
  IntegratedTerminalRole: 'IntegratedTerminalSpecification',
};

export const specificationFieldOf = (role: Element): string | undefined =>
  [...(role.vecClass?.fields.values() ?? [])].find(
    ({ name, kind }) => kind === 'reference' && /Specification$/.test(name),
  )?.name;

export const specificationOf = (role: Element) =>
  targetOf(role, specificationFieldOf(role) ?? '')?.as('PartOrUsageRelatedSpecification');

/** Whether the role can refer to the specification, perhaps after a change of its class. */
export function canUse(role: Role, specification: PartSpecification): boolean {
  const specific = role.as('SpecificRole');
  if (specific) return specific.text('SpecificRoleType') === specification.text('SpecialPartType');
  return !!specification.vecClass?.lineage.has(specificationFieldOf(role) ?? '');
}

/** The standard names a role's class after its specification's, where it has one. */
function roleClassFor(specification: PartSpecification, field: string): string | undefined {
  const { schema } = specification.file;
  return [...specification.vecClass!.lineage]
    .map((each) => each.replace(/Specification$/, 'Role'))
    .find((each) => schema.defines(each) && schema.classNamed(each)!.fields.has(field));
}

export class RoleRelinker {
  /** A placement point follows the wire reception that lies on it, whatever the two are called. */
  private readonly followers = new Map<Element | undefined, Element | undefined>();

  constructor(
    private readonly tx: Transaction,
    private readonly part: Part,
    private readonly cavities: CavityChoice,
    /** Whether a role may stay of a more special class than the new specification. */
    private readonly isSameKind: boolean,
  ) {}

  /** Wire roles are left to the caller. */
  relinkAll(specifications: readonly PartSpecification[]): void {
    const { tx, part } = this;
    const roles = part.children('Role').filter((role) => !role.is('WireRole') && specificationFieldOf(role));
    roles.sort((a, b) => Number(a.is('PlaceableElementRole')) - Number(b.is('PlaceableElementRole')));
    for (const role of roles) {
      const usable = specifications.filter((each) => canUse(role, each));
      const next = usable.find((each) => each === specificationOf(role)) ?? usable[0];
      if (next) this.relinkRole(role, next);
      else dropReference(tx, role, wordsOf(role.vecClass!.name).toLowerCase());
    }
    for (const specification of specifications) {
      const isUsed = part.children('Role').some((role) => canUse(role, specification));
      const made = isUsed ? undefined : roleDraft(specification, part.name);
      if (made) tx.add(part, 'Role', made);
    }
    this.placeNewPoints();
  }

  /** A part's only placement point lies where the part does. Of several, the user has to say which lies where. */
  private placeNewPoints(): void {
    const { tx, part } = this;
    const locations = onPointOf(part)?.children('Location') ?? [];
    const points = roleOf(part, 'PlaceableElementRole')?.children('PlacementPointReference') ?? [];
    const unplaced = points.filter((point) => point.uses().length === 0);
    if (locations.length === 0 || unplaced.length === 0 || kindOf(part) === 'splice') return;
    if (points.length === 1 && locations.length === 1) tx.link(locations[0]!, 'PlacedPlacementPoints', points);
    else tx.notify(`These points of "${part.name}" are not placed yet: ${listed(unplaced.map(({ name }) => name))}.`);
  }

  private relinkRole(old: Role, specification: PartSpecification): void {
    const field = specificationFieldOf(old)!;
    const role = this.retyped(old, roleClassFor(specification, field));
    const [housing, offered] = [role.as('ConnectorHousingRole'), specification.as('ConnectorHousingSpecification')];
    const moveCavities = housing && offered && planCavities(housing, offered, this.cavities);
    this.tx.setIds(role, field, [specification.id]);
    moveCavities?.(this.tx);
    for (const used of ofClass(housing?.subtree() ?? [], 'CavityReference'))
      this.relinkInside(used, used.ref('ReferencedCavity')!);
    this.relinkInside(role, specification);
  }

  private retyped(role: Role, className: string | undefined): Role {
    const isSuitable = role.vecClass!.name === className || (this.isSameKind && role.vecClass!.lineage.has(className!));
    if (!className || isSuitable) return role;
    const moved = movedDraft(role);
    const made = retypedDraft(role.file, moved, className as 'Role');
    const lost = Object.keys(moved.values).filter(
      (name) => !(name in made.values) && itemsOf(moved.values[name]).length,
    );
    if (lost.length > 0)
      this.tx.notify(`"${this.part.name}" loses what its new part has no use for: ${listed(lost, 20)}.`);
    return this.tx.replace(role, made);
  }

  private relinkInside(owner: Element, master: Element): void {
    for (const [field, className] of Object.entries(TARGETS))
      if (owner.supports(field)) this.relinkReferences(owner, field, className, ofClass(master.subtree(), className));
    for (const [field, source] of Object.entries(INNER_ROLES)) {
      const [role] = childElementsOf(owner, field) as Role[];
      const specification = targetOf(master, source)?.as('PartOrUsageRelatedSpecification');
      if (role && specification) this.relinkRole(role, specification);
      else if (role) dropReference(this.tx, role, `${wordsOf(field).toLowerCase()} in "${owner.name}"`);
    }
  }

  private relinkReferences(owner: Element, field: string, link: ClassName, offered: Element[]): void {
    const { tx, part } = this;
    const references = childElementsOf(owner, field);
    const nameOf = (reference: Element): string => (targetOf(reference, link) ?? reference).name;
    const sideOf = (names: string[], name: string): number =>
      leftAndRight(names.map((each) => ({ name: each }))).findIndex((each) => each?.name === name);
    const [oldNames, newNames] = [references.map(nameOf), offered.map(({ name }) => name)];
    // A protection's measurement point is located by its name, so another name is another place.
    const isNameBound = link === 'MeasurementPoint' && placementsOf(part).some((each) => each.is('OnWayPlacement'));
    const pairs = pairUp(references, offered, [
      (reference, offer) => [targetOf(reference, link), this.followers.get(targetOf(reference, link))].includes(offer),
      (reference, offer) => nameOf(reference) === offer.name,
      (reference, offer) =>
        link === 'WireReception' && sideOf(oldNames, nameOf(reference)) === sideOf(newNames, offer.name),
      (reference) => !isNameBound && isInUse(reference),
    ]);
    const noun = wordsOf(link).toLowerCase();
    for (const reference of references) {
      const [name, next] = [nameOf(reference), pairs.get(reference)];
      if (!next) {
        if (link === 'MeasurementPoint') this.dropMeasurementPoint(reference, name);
        else dropReference(tx, reference, `${noun} "${name}"`);
        continue;
      }
      const isGuess = link === 'MeasurementPoint' || offered.length > 1;
      if (name !== next.name && isGuess && isInUse(reference))
        tx.notify(`The ${noun} "${name}" of "${part.name}" becomes "${next.name}".`);
      const old = targetOf(reference, link);
      if (old && link === 'WireReception')
        this.followers.set(targetOf(old, 'PlacementPoint'), targetOf(next, 'PlacementPoint'));
      retarget(tx, reference, link, next, 'Identification');
      this.relinkInside(reference, next);
    }
    const taken = new Set(pairs.values());
    for (const offer of offered.filter((each) => !taken.has(each))) this.addReference(owner, field, link, offer);
  }

  private addReference(owner: Element, field: string, link: string, target: Element): void {
    const className = owner.vecClass!.fields.get(field)!.type;
    const made: Draft = { className, values: { Identification: target.name, [link]: target } };
    const reference = this.tx.add(
      owner as Vec<V.EEComponentRole>,
      field as 'HousingComponentRef',
      made as Draft<V.HousingComponentReference>,
    );
    const housing = target.as('HousingComponent')?.ref('HousingSpecification');
    const role = housing && roleDraft(housing, target.name);
    if (role) this.tx.add(reference, 'ConnectorHousingRole', role as Draft<V.ConnectorHousingRole>);
    this.relinkInside(reference, target);
  }

  /** A dimension to the point stays. A protection has its centre and ends whatever its part says. */
  private dropMeasurementPoint(reference: Element, name: string): void {
    const { tx, part } = this;
    const uses = reference.uses().filter(({ owner }) => owner.is('Dimension'));
    const location = onPointOf(part)?.child('Location');
    if (uses.length > 0 && !location) {
      const placeable = specificationOf(reference.parent!)!.as('PlaceableElementSpecification')!;
      const point = tx.add(placeable, 'MeasurementPoint', draft('MeasurementPoint', { Identification: name }));
      tx.notify(`The new part of "${part.name}" gains the measurement point "${name}", which a dimension needs.`);
      return tx.setIds(reference, 'MeasurementPoint', [point.id]);
    }
    for (const { owner, field } of uses) {
      tx.substitute(owner, field, reference, [location!]);
      tx.notify(
        `The new part of "${part.name}" has no measurement point "${name}", so dimension "${owner.name}" now ends where it is placed. Check its value.`,
      );
    }
    dropReference(tx, reference, `measurement point "${name}"`);
  }
}
