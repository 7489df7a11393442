// Adds an occurrence: one use of a part in the harness, with a role for each of its specifications.
import { draft, type Draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { placementTypesOf } from '../../harness/parts/catalogue';
import {
  isTemplate,
  kindOf,
  partVersionOf,
  roleOf,
  type Part,
  type PartSpecification,
} from '../../harness/parts/parts';
import { placingSpecificationsOf } from '../../harness/placements/placeable-parts';
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { containerFor, documentOf } from '../containers';
import type { MasterData, NewPartType, PartChoice } from './definition';
import { descriptionDraft, masterFor } from './master';

// prettier-ignore
const ROLES = ['ConnectorHousing', 'EEComponent', 'Fixing', 'Grommet', 'CableDuct', 'CableTie', 'WireProtection', 'Terminal', 'CavitySeal', 'CavityPlug', 'Wire', 'PlaceableElement'] as const;

function slotReference(slot: Vec<V.AbstractSlot>): Draft<V.AbstractSlotReference> {
  const common = { Identification: slot.text('SlotNumber'), ReferencedSlot: slot };
  const CavityReference = slot
    .as('Slot')
    ?.children('Cavity')
    .map((cavity) =>
      draft('CavityReference', { Identification: cavity.text('CavityNumber'), ReferencedCavity: cavity }),
    );
  return CavityReference
    ? draft('SlotReference', { ...common, CavityReference })
    : draft('ModularSlotReference', common);
}

/** Drafts the use of a wire element in the cable of that name. An element that conducts nothing gets no ends. */
export function wireDraft(element: Vec<V.WireElement>, cable: string, isOneOfMany: boolean) {
  const isNonConducting = isOneOfMany && !element.ref('WireElementSpecification')?.ref('ConductorSpecification');
  return draft('WireElementReference', {
    Identification: isOneOfMany ? `${cable}/${element.name}` : cable,
    ReferencedWireElement: element,
    WireEnd: isNonConducting ? [] : [0, 1].map((PositionOnWire) => draft('WireEnd', { PositionOnWire })),
  });
}

function contentOf(specification: PartSpecification, name: string): Record<string, Draft<unknown>[]> {
  const housing = specification.as('ConnectorHousingSpecification');
  if (housing) return { SlotReference: housing.children('Slot').map(slotReference) };
  const elements = ofClass(specification.subtree(), 'WireElement');
  if (elements.length > 0)
    return { WireElementReference: elements.map((element) => wireDraft(element, name, elements.length > 1)) };
  const placeable = specification.as('PlaceableElementSpecification');
  const referencesTo = <T>(points: Vec<T>[] | undefined, kind: 'MeasurementPoint' | 'PlacementPoint') =>
    (points ?? []).map((point) => draft(`${kind}Reference` as const, { Identification: point.name, [kind]: point }));
  return {
    MeasurementPointReference: referencesTo(placeable?.children('MeasurementPoint'), 'MeasurementPoint'),
    PlacementPointReference: referencesTo(placeable?.children('PlacementPoint'), 'PlacementPoint'),
  };
}

export function roleDraft(specification: PartSpecification, name: string): Draft<V.Role> | undefined {
  const { schema } = specification.file;
  const stem = ROLES.find((each) => specification.is(`${each}Specification`));
  const special =
    specification.vecClass?.name === 'PartOrUsageRelatedSpecification' && specification.text('SpecialPartType');
  if (special)
    return draft('SpecificRole', { Identification: name, SpecificRoleType: special, Specification: specification });
  const roles = [...specification.vecClass!.lineage].map((each) => each.replace(/Specification$/, 'Role'));
  const className =
    stem && roles.find((role) => schema.defines(role) && schema.classNamed(role)!.fields.has(`${stem}Specification`));
  if (!className) return undefined;
  return {
    className,
    values: { Identification: name, [`${stem}Specification`]: specification, ...contentOf(specification, name) },
  };
}

/** A part with a number is a PartOccurrence, and one without is a PartUsage. */
export function occurrenceDraft(name: string, master: MasterData, choice: PartChoice = {}): Draft<V.OccurrenceOrUsage> {
  const { version, type, specifications } = master;
  const roles = present(specifications.map((each) => roleDraft(each, name)));
  const Role = roles.filter((role, i) => roles.findIndex((other) => other.className === role.className) === i);
  if (version) return draft('PartOccurrence', { Identification: name, Role, Part: version });
  const values = {
    Description: descriptionDraft(choice),
    PrimaryPartUsageType: type,
    PartOrUsageRelatedSpecification: specifications,
  };
  return draft('PartUsage', { Identification: name, Role, ...values });
}

/** Gives a function that adds parts to `near`'s document. It looks for their containers only once. */
export function partAdder(tx: Transaction, near: Vec<unknown>): (part: Draft<V.OccurrenceOrUsage>) => Part {
  const document = documentOf(near);
  const neighbours = (className: 'PartOccurrence' | 'PartUsage') =>
    near.file
      .all(className)
      .filter((part) => documentOf(part) === document && !isTemplate(part) && roleOf(part, 'PlaceableElementRole'));
  let composition: Vec<V.CompositionSpecification> | undefined;
  let usages: Vec<V.PartUsageSpecification> | undefined;
  return (part) => {
    if (part.className === 'PartUsage') {
      usages ??= containerFor(tx, 'PartUsageSpecification', near, neighbours('PartUsage'));
      return tx.add(usages, 'PartUsage', part as Draft<V.PartUsage>);
    }
    composition ??= containerFor(tx, 'CompositionSpecification', near, neighbours('PartOccurrence'));
    return tx.add(composition, 'Component', part as Draft<V.PartOccurrence>);
  };
}

export function addOccurrence(
  tx: Transaction,
  near: Vec<unknown>,
  name: string,
  master: MasterData,
  choice: PartChoice = {},
): Part {
  return partAdder(tx, near)(occurrenceDraft(name, master, choice));
}

export function createPart(
  tx: Transaction,
  workspace: Workspace,
  near: Vec<unknown>,
  name: string,
  choice: PartChoice = {},
  defaultType?: NewPartType,
): Part {
  return addOccurrence(tx, near, name, masterFor(tx, workspace, near, choice, defaultType), choice);
}

/**
 * The role by which the part is placed. The role and its specification are added if the file lacks them. Refuses a
 * placement type that the part does not allow, unless the part is already placed like that.
 */
export function placeableRoleOf(
  tx: Transaction,
  part: Part,
  type: 'OnPoint' | 'OnWay',
  isAlreadyPlaced: boolean,
): Vec<V.PlaceableElementRole> {
  const specifications = placingSpecificationsOf(part);
  const valid = placementTypesOf(kindOf(part), specifications);
  if (!isAlreadyPlaced && !valid.includes(type) && (valid.length > 0 || kindOf(part) !== 'other')) {
    const words = { OnPoint: 'on a point', OnWay: 'along a way' };
    refuse(`"${part.name}" cannot be placed ${words[type]}${valid[0] ? `, only ${words[valid[0]]}` : ''}`);
  }
  const known = roleOf(part, 'PlaceableElementRole');
  if (known) return known;
  const version = partVersionOf(part);
  const values = {
    Identification: version?.text('PartNumber') ?? part.name,
    DescribedPart: version,
    ValidPlacementTypes: type,
  };
  // The part's own document is its supplier's, who did not say this.
  const specification =
    ofClass(specifications, 'PlaceableElementSpecification')[0] ??
    tx.add(documentOf(part), 'Specification', draft('PlaceableElementSpecification', values));
  if (part.is('PartUsage')) tx.include(part, 'PartOrUsageRelatedSpecification', specification);
  return tx.add(part, 'Role', roleDraft(specification, part.name) as Draft<V.PlaceableElementRole>);
}

/** The reference through which a role uses one of its part's points. */
export function pointReference(
  tx: Transaction,
  role: Vec<V.PlaceableElementRole>,
  point: Vec<V.PlacementPoint>,
  Identification = point.name,
): Vec<V.PlacementPointReference> {
  const values = { Identification, PlacementPoint: point };
  return (
    role.children('PlacementPointReference').find((each) => each.ref('PlacementPoint') === point) ??
    tx.add(role, 'PlacementPointReference', draft('PlacementPointReference', values))
  );
}
