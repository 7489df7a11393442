// The part numbers that can be used: those of the open files, then those of the libraries.
import { memoByElement } from '../../cache';
import { groupBy, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { ofClass, type Vec } from '../../model/vec';
import { partKey } from '../../package/package-index';
import type { Workspace } from '../../package/workspace';
import { forEachTask, type Task } from '../../task';
import { finerKind, KIND_BY_ROLE, typeWords, type PartKind, type PartSpecification } from './parts';

export type PlacementType = 'OnPoint' | 'OnWay';

export interface CataloguePart {
  partNumber: string;
  /** The same part in every file that knows it, the best described first. */
  versions: Vec<V.PartVersion>[];
  /** The open workspace or the parts library that the part comes from. */
  source: Workspace;
  kind: PartKind;
  specifications: PartSpecification[];
}

export const specificationsDescribing = (version: Vec<V.PartVersion>): PartSpecification[] =>
  version.usedBy('PartOrUsageRelatedSpecification', 'DescribedPart');

const masterDataOf = memoByElement((version: Vec<V.PartVersion>) => {
  const specifications = specificationsDescribing(version);
  const [partNumber, kind] = [
    version.text('PartNumber'),
    kindFromMasterData(version.text('PrimaryPartType'), specifications),
  ];
  return { version, key: partKey(version), partNumber, kind, specifications };
});

function kindFromMasterData(type: string | undefined, specifications: readonly PartSpecification[]): PartKind {
  const isOfType = (stem: string): boolean =>
    type === stem || specifications.some((each) => each.vecClass?.lineage.has(`${stem}Specification`));
  if (isOfType('SpliceTerminal')) return 'splice';
  const kind = KIND_BY_ROLE.find(([role]) => isOfType(role.replace(/Role$/, '')))?.[1];
  if (!kind && isOfType('PartStructure')) return 'module';
  return finerKind(kind ?? 'other', () => typeWords(type, specifications));
}

/** Fills the cache with each part number. Otherwise `catalogueOf` would do so without a pause. */
export function* preloadCatalogueTask({ files }: Workspace): Task {
  for (const file of files) yield* forEachTask(file.all('PartVersion'), masterDataOf);
}

export const catalogueOf = (workspace: Workspace): CataloguePart[] => entriesOf(workspace, () => true);

export const partsNumbered = (workspace: Workspace, wanted: string | undefined): CataloguePart[] =>
  entriesOf(workspace, (partNumber) => partNumber === wanted);

function entriesOf(workspace: Workspace, isWanted: (partNumber: string) => boolean): CataloguePart[] {
  const known = [workspace, ...workspace.libraries].flatMap((source) =>
    source.files
      .flatMap((file) => file.all('PartVersion'))
      .map(masterDataOf)
      .filter(({ partNumber }) => partNumber && isWanted(partNumber))
      .map((master) => ({ source, ...master })),
  );
  return [...groupBy(known, ({ key }) => key).values()].map((sameParts) => {
    const specifications = sameParts.flatMap((each) => each.specifications);
    const { source, version, partNumber, kind: ownKind } = sameParts[0]!;
    const versions = sameParts
      .sort((a, b) => b.specifications.length - a.specifications.length)
      .map((each) => each.version);
    const kind = sameParts.length > 1 ? kindFromMasterData(version.text('PrimaryPartType'), specifications) : ownKind;
    return { partNumber: partNumber!, versions, source, kind, specifications };
  });
}

const USUAL_PLACEMENTS: Partial<Record<PartKind, PlacementType[]>> = {
  tube: ['OnWay'],
  tape: ['OnWay'],
  protection: ['OnWay'],
  wire: [],
  module: [],
};

/** The placement types that the master data allows or, if it states none, those that are usual for the kind of part. */
export function placementTypesOf(kind: PartKind, specifications: readonly Vec<unknown>[]): PlacementType[] {
  const stated = ofClass(specifications, 'PlaceableElementSpecification').flatMap((each) =>
    each.texts('ValidPlacementTypes'),
  );
  const valid = unique(stated).filter((type) => type === 'OnPoint' || type === 'OnWay');
  // Contacts, seals and plugs go into a connector, not onto the harness.
  const isNeverPlaced =
    kind === 'other' || (kind === 'terminal' && !specifications.some((each) => each.is('RingTerminalSpecification')));
  return valid.length > 0 ? valid : isNeverPlaced ? [] : (USUAL_PLACEMENTS[kind] ?? ['OnPoint']);
}

export function placementPointsIn(specifications: readonly Vec<unknown>[]): Vec<V.PlacementPoint>[] {
  const lists = ofClass(specifications, 'PlaceableElementSpecification').map((each) => each.children('PlacementPoint'));
  return lists.find((points) => points.length > 0) ?? [];
}

export interface Accessory {
  version: Vec<V.PartVersion>;
  need: 'mandatory' | 'optional' | 'oneOf';
}

/** An accessory that is needed twice is listed twice. */
export function accessoriesIn(specifications: readonly Vec<unknown>[]): Accessory[] {
  const lists = ofClass(specifications, 'GeneralTechnicalPartSpecification').map((each) =>
    each.children('PartRelation'),
  );
  return (lists.find((relations) => relations.length > 0) ?? []).flatMap((relation) => {
    const type = relation.text('RelationType');
    const need = type === 'Mandatory' ? 'mandatory' : type === 'OneOfAll' ? 'oneOf' : 'optional';
    return relation.refs('AccessoryPart').map((version) => ({ version, need }));
  });
}
