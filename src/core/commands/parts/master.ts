// Finds, imports or creates the master data of the part that a command chooses.
import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { partsNumbered, specificationsDescribing, type CataloguePart } from '../../harness/parts/catalogue';
import { partDescription } from '../../harness/parts/master-data';
import { partFactsIn } from '../../harness/parts/part-facts';
import type * as V from '../../model/classes.generated';
import type { Vec, VecFile } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { listed } from '../../wording';
import { documentOf } from '../containers';
import { definePart, isOfType, primaryTypeOf, type MasterData, type NewPartType, type PartChoice } from './definition';
import { importPart } from './import';

/** The parts of that number, and of that company and version where those are given. */
export function partsMatching(workspace: Workspace, { partNumber, company, version }: PartChoice): CataloguePart[] {
  return partsNumbered(workspace, partNumber).filter(({ versions: [first] }) => {
    const fits = (wanted: string | undefined, field: 'CompanyName' | 'PartVersion') =>
      wanted === undefined || first!.text(field) === wanted;
    return fits(company, 'CompanyName') && fits(version, 'PartVersion');
  });
}

export function findByPartNumber(workspace: Workspace, choice: PartChoice): CataloguePart | undefined {
  const matches = partsMatching(workspace, choice);
  const own = matches.filter(({ source }) => source === workspace);
  const best = own.length > 0 ? own : matches;
  if (best.length < 2) return best[0];
  const choices = best.map(
    ({ versions: [first] }) => `${first!.text('CompanyName')} version ${first!.text('PartVersion')}`,
  );
  return refuse(
    `part number "${choice.partNumber}" names ${best.length} parts: ${listed(choices)}. Choose by "company" and "version"`,
  );
}

/** The master data of a known part in `file`. What only other files say of it is imported. */
export function masterIn(tx: Transaction, file: VecFile, { versions, partNumber }: CataloguePart): MasterData {
  let version = versions.find((each) => each.file === file);
  for (const source of versions.filter((each) => each.file !== file)) version = importPart(tx, file, source) ?? version;
  if (!version) refuse(`part "${partNumber}" cannot be written in VEC ${file.schema.version}`);
  return {
    version,
    type: version.text('PrimaryPartType') ?? 'Other',
    specifications: specificationsDescribing(version),
  };
}

/** A command may repeat what the part's master data say, so that the same `part` can be given again and again. */
function fieldDifferingFrom(
  { source, versions, specifications }: CataloguePart,
  choice: PartChoice,
): string | undefined {
  const { cores, ...sizes } = partFactsIn(specifications);
  const description = partDescription(source, versions[0]);
  const stated: Record<string, unknown> = { ...sizes, ...(cores.length === 1 && cores[0]), description };
  const differs = ([field, value]: [string, unknown]): boolean =>
    !['partNumber', 'company', 'version', 'type'].includes(field) && value !== undefined && value !== stated[field];
  return Object.entries(choice).find(differs)?.[0];
}

/** `near` is any element of the harness's document. */
export function masterFor(
  tx: Transaction,
  workspace: Workspace,
  near: Vec<unknown>,
  choice: PartChoice,
  defaultType?: NewPartType,
): MasterData {
  const { file } = near;
  const { partNumber } = choice;
  const known = partNumber === undefined ? undefined : findByPartNumber(workspace, choice);
  const differing = known && fieldDifferingFrom(known, choice);
  if (differing) refuse(`part "${partNumber}" exists already, so "${differing}" cannot be given another value`);
  if (known?.kind === 'splice') refuse(`part "${partNumber}" is a splice; "placeSplice" places it`);
  if (known && choice.type && !isOfType(known.kind, choice.type))
    refuse(`part "${partNumber}" is no ${choice.type}, but of the kind "${known.kind}"`);
  if (known) return masterIn(tx, file, known);

  const type =
    choice.type ??
    defaultType ??
    refuse(
      partNumber
        ? `there is no part number "${partNumber}"; to create it, give its "type"`
        : '"part" must give a "partNumber" or a "type"',
    );
  const harness = documentOf(near);
  if (partNumber === undefined) return definePart(tx, harness, type, choice, undefined);
  if (!choice.type) tx.notify(`Part number "${partNumber}" was not known, and is now a plain ${type}.`);
  const { version, document } = addPartNumber(tx, file, { ...choice, partNumber }, type, harness);
  return definePart(tx, document, type, choice, version);
}

/**
 * Adds a PartVersion with its master document. If `choice` gives no company, it takes that of the document `beside`.
 */
export function addPartNumber(
  tx: Transaction,
  file: VecFile,
  choice: PartChoice & { partNumber: string },
  type: NewPartType | { primaryType: string },
  beside: Vec<V.DocumentVersion> | undefined,
): { version: Vec<V.PartVersion>; document: Vec<V.DocumentVersion> } {
  const { partNumber } = choice;
  const CompanyName = choice.company ?? beside?.text('CompanyName') ?? 'Unknown';
  const identity = {
    CompanyName,
    PartNumber: partNumber,
    PartVersion: choice.version ?? '1',
    Description: descriptionDraft(choice),
  };
  const version = tx.add(
    file.root,
    'PartVersion',
    draft('PartVersion', {
      ...identity,
      PrimaryPartType: typeof type === 'string' ? primaryTypeOf(type) : type.primaryType,
    }),
  );
  const values = {
    CompanyName,
    DocumentNumber: partNumber,
    DocumentType: 'PartMaster',
    DocumentVersion: choice.version ?? '1',
    ReferencedPart: version,
  };
  return { version, document: tx.add(file.root, 'DocumentVersion', draft('DocumentVersion', values)) };
}

export function descriptionDraft({ description }: PartChoice) {
  return description === undefined ? undefined : draft('LocalizedString', { LanguageCode: 'En', Value: description });
}
