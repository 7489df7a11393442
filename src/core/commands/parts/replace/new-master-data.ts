// The master data that a replaced part gets: found, copied or defined, and completed where its roles need more.
import * as z from 'zod';
import { draft } from '../../../document/draft';
import type { Transaction } from '../../../document/transaction';
import { refuse } from '../../../errors';
import { isRingTerminal } from '../../../harness/connectors/terminal-poles';
import { placementTypesOf, specificationsDescribing } from '../../../harness/parts/catalogue';
import {
  kindOf,
  placementsOf,
  roleOf,
  type Part,
  type PartKind,
  type PartSpecification,
} from '../../../harness/parts/parts';
import { kindsReplacing } from '../../../harness/parts/replaceable';
import { isMadeFor } from '../../../harness/splices/splice-parts';
import { readSplice, type Splice } from '../../../harness/splices/splices';
import { present, unique } from '../../../lists';
import type * as V from '../../../model/classes.generated';
import { ofClass, type Vec } from '../../../model/vec';
import type { Workspace } from '../../../package/workspace';
import { name } from '../../command';
import { documentOf } from '../../containers';
import { placeableSpecificationFor, spliceMasterDataFor } from '../../splices/master-data';
import { completeReceptions } from '../../splices/roles';
import { NEW_PART_TYPES, partChoice, type MasterData, kindOfType, type PartChoice } from '../definition';
import { findByPartNumber, masterFor, partsMatching } from '../master';
import { roleDraft } from '../occurrence';
import { canUse, specificationFieldOf } from './roles';

const definition = partChoice.extend({ type: z.enum([...NEW_PART_TYPES, 'splice']).optional() });
export type Replacement = z.output<typeof definition>;

/** A part number, or the choice of a part. */
export const replacement = z.union([definition, name.transform((partNumber): Replacement => ({ partNumber }))]);

const IDENTIFYING = ['partNumber', 'company', 'version', 'type'];
const definedFields = (choice: Replacement): string[] =>
  Object.entries(choice).flatMap(([field, value]) => (value === undefined || IDENTIFYING.includes(field) ? [] : field));

const choiceOf = ({ type, ...rest }: Replacement): PartChoice => (type === 'splice' ? rest : { ...rest, type });

/** Refuses a part of another kind, and a number that may be mistyped. Returns the new part's kind. */
export function checkReplacement(workspace: Workspace, parts: readonly Part[], choice: Replacement): PartKind {
  const { partNumber, type } = choice;
  const known = partNumber === undefined ? undefined : partsMatching(workspace, choiceOf(choice))[0];
  if (!known && !type && definedFields(choice).length === 0)
    refuse(
      partNumber
        ? `there is no part number "${partNumber}"; to create it, give its "type"`
        : '"part" must give a "partNumber" or a "type"',
    );
  const kind = known?.kind ?? (type === 'splice' ? type : type && kindOfType(type));
  const wanted = kind ?? kindOf(parts[0]!);
  const misfit = parts.find((part) => !kindsReplacing(kindOf(part)).includes(wanted));
  const label = known ? `part "${partNumber}"` : 'the new part';
  if (misfit) refuse(`"${misfit.name}" is of the kind "${kindOf(misfit)}", but ${label} is of the kind "${wanted}"`);
  return wanted;
}

function spliceMasterData(tx: Transaction, workspace: Workspace, splice: Splice, choice: Replacement): MasterData {
  const [misplaced] = definedFields(choice).filter((field) => field !== 'description');
  if (misplaced) refuse(`a splice has no "${misplaced}"`);
  const { part, role } = splice;
  const [known] = partsMatching(workspace, choiceOf(choice));
  const kind = splice.kind ?? (known && !isMadeFor(known, 'inline') ? 'end' : 'inline');
  const { version, specification } = spliceMasterDataFor(tx, workspace, part, kind, choiceOf(choice));
  const placeable = roleOf(part, 'PlaceableElementRole');
  const placing = placeable && placeableSpecificationFor(tx, part, specification, version);
  const hasSides = role.child('WireReceptionReference') && !specification.child('WireReception');
  if (placing && (hasSides || placeable.child('PlacementPointReference')))
    completeReceptions(tx, specification, placing, kind, version.text('PartNumber'));
  const specifications = unique(
    present<PartSpecification>([specification, placing, ...specificationsDescribing(version)]),
  );
  return { version, type: 'SpliceTerminal', specifications };
}

/** Finds or writes the master data in the part's file. A new part number is defined only once. */
export function chosenMasterData(tx: Transaction, workspace: Workspace, part: Part, choice: Replacement): MasterData {
  const splice = readSplice(part);
  if (splice) return spliceMasterData(tx, workspace, splice, choice);
  const usualType = NEW_PART_TYPES.find((type) => kindOfType(type) === kindOf(part));
  const isKnown = choice.partNumber !== undefined && findByPartNumber(workspace, choiceOf(choice));
  return masterFor(tx, workspace, part, {
    ...choiceOf(choice),
    type: choiceOf(choice).type ?? (isKnown ? undefined : usualType),
  });
}

function checkRoles(part: Part, { version, specifications }: MasterData): void {
  const label = version ? `part "${version.text('PartNumber')}"` : 'the new part';
  const terminal = kindOf(part) === 'terminal' && roleOf(part, 'TerminalRole');
  if (terminal && isRingTerminal(terminal) && specifications.some((each) => each.is('PluggableTerminalSpecification')))
    refuse(`"${part.name}" is a ring terminal, but ${label} goes into a cavity`);
  const isInCavity =
    terminal && terminal.usedBy('ContactPoint', 'MountedTerminal').some((each) => each.child('CavityMounting'));
  if (isInCavity && !isRingTerminal(terminal) && specifications.some((each) => each.is('RingTerminalSpecification')))
    refuse(`"${part.name}" is in a cavity, but ${label} is a ring terminal`);
  const isStated = ofClass(specifications, 'PlaceableElementSpecification').length > 0;
  const valid = isStated ? placementTypesOf(kindOf(part), specifications) : [];
  for (const placement of valid.length > 0 ? placementsOf(part) : []) {
    const [type, words] = placement.is('OnWayPlacement')
      ? (['OnWay', 'along a way'] as const)
      : (['OnPoint', 'on a point'] as const);
    if (!valid.includes(type)) refuse(`"${part.name}" is placed ${words}, which ${label} does not allow`);
  }
}

/** The least specification for the part's main role, if the master data give it no role at all. */
function lackingSpecification(tx: Transaction, part: Part, { version, type, specifications }: MasterData) {
  const roles = part.children('Role').filter((role) => !role.is('PlaceableElementRole') && specificationFieldOf(role));
  if (!roles[0] || roles.some((role) => specifications.some((each) => canUse(role, each)))) return undefined;
  const Identification = version?.text('PartNumber') ?? type;
  if (specifications.some((each) => !each.is('PlaceableElementSpecification') && roleDraft(each, ''))) {
    if (kindOf(part) === 'other') refuse(`part "${Identification}" is another kind of part than "${part.name}"`);
    return undefined;
  }
  const SpecialPartType = roles[0].as('SpecificRole')?.text('SpecificRoleType');
  const className = SpecialPartType ? 'PartOrUsageRelatedSpecification' : specificationFieldOf(roles[0]);
  const values = { Identification, SpecialPartType, DescribedPart: version };
  return tx.add(documentOf(part), 'Specification', draft(className as 'PartOrUsageRelatedSpecification', values));
}

const isGeneral = (placeable: Vec<V.PlaceableElementSpecification>): boolean =>
  !placeable.ref('DescribedPart') && !placeable.child('PlacementPoint') && !placeable.child('MeasurementPoint');

/** A way to be placed, if the part is placed and the master data state none. */
function lackingPlaceable(tx: Transaction, part: Part, { version, type, specifications }: MasterData) {
  const role = roleOf(part, 'PlaceableElementRole');
  if (!role || specifications.some((each) => each.is('PlaceableElementSpecification'))) return undefined;
  const old = role.ref('PlaceableElementSpecification');
  if (old && isGeneral(old) && !role.child('MeasurementPointReference')) return old;
  const used = unique(placementsOf(part).map((each) => (each.is('OnWayPlacement') ? 'OnWay' : 'OnPoint')));
  const values = {
    Identification: version?.text('PartNumber') ?? type,
    // One placed terminal must not make all others of its part number ask for a place.
    DescribedPart: placementTypesOf(kindOf(part), specifications).length > 0 ? version : undefined,
    ValidPlacementTypes: used.length > 0 ? used : (old?.texts('ValidPlacementTypes')[0] ?? 'OnPoint'),
  };
  return tx.add(documentOf(part), 'Specification', draft('PlaceableElementSpecification', values));
}

/**
 * Adds the specifications that the part's roles need and the master data lack. They go into the harness's document,
 * because the part's own is its supplier's.
 */
export function completedFor(tx: Transaction, part: Part, master: MasterData): MasterData {
  checkRoles(part, master);
  const added = [lackingSpecification(tx, part, master), lackingPlaceable(tx, part, master)];
  return { ...master, specifications: [...master.specifications, ...present<PartSpecification>(added)] };
}
