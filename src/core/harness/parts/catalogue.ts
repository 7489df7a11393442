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
  /** The open workspace or a library. */
  source: Workspace;
  kind: PartKind;
  specifications: PartSpecification[];
}

export const describing = (version: Vec<V.PartVersion>): PartSpecification[] =>
  version.usedBy('PartOrUsageRelatedSpecification', 'DescribedPart');

const masterOf = memoByElement((version: Vec<V.PartVersion>) => {
  const specifications = describing(version);
  const [partNumber, kind] = [
    version.text('PartNumber'),
    kindOfMaster(version.text('PrimaryPartType'), specifications),
  ];
  return { version, key: partKey(version), partNumber, kind, specifications };
});

function kindOfMaster(type: string | undefined, specifications: readonly PartSpecification[]): PartKind {
  const says = (stem: string): boolean =>
    type === stem || specifications.some((each) => each.vecClass?.lineage.has(`${stem}Specification`));
  if (says('SpliceTerminal')) return 'splice';
  const kind = KIND_BY_ROLE.find(([role]) => says(role.replace(/Role$/, '')))?.[1];
  if (!kind && says('PartStructure')) return 'module';
  return finerKind(kind ?? 'other', () => typeWords(type, specifications));
}

/** Reads each part number, which `catalogueOf` would do all at once. */
export function* readingCatalogue({ files }: Workspace): Task {
  for (const file of files) yield* forEachTask(file.all('PartVersion'), masterOf);
}

export const catalogueOf = (workspace: Workspace): CataloguePart[] => entriesOf(workspace, () => true);

export const partsNumbered = (workspace: Workspace, wanted: string | undefined): CataloguePart[] =>
  entriesOf(workspace, (partNumber) => partNumber === wanted);

function entriesOf(workspace: Workspace, isWanted: (partNumber: string) => boolean): CataloguePart[] {
  const known = [workspace, ...workspace.libraries].flatMap((source) =>
    source.files
      .flatMap((file) => file.all('PartVersion'))
      .map(masterOf)
      .filter(({ partNumber }) => partNumber && isWanted(partNumber))
      .map((master) => ({ source, ...master })),
  );
  return [...groupBy(known, ({ key }) => key).values()].map((twins) => {
    const specifications = twins.flatMap((twin) => twin.specifications);
    const { source, version, partNumber, kind: ownKind } = twins[0]!;
    const versions = twins
      .sort((a, b) => b.specifications.length - a.specifications.length)
      .map((twin) => twin.version);
    const kind = twins.length > 1 ? kindOfMaster(version.text('PrimaryPartType'), specifications) : ownKind;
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

/** What the master data allows; where it is silent, what is usual for the kind. */
export function placementTypesOf(kind: PartKind, specifications: readonly Vec<unknown>[]): PlacementType[] {
  const stated = ofClass(specifications, 'PlaceableElementSpecification').flatMap((each) =>
    each.texts('ValidPlacementTypes'),
  );
  const valid = unique(stated).filter((type) => type === 'OnPoint' || type === 'OnWay');
  // Contacts, seals and plugs go into a connector, not onto the harness.
  const isLoose =
    kind === 'other' || (kind === 'terminal' && !specifications.some((each) => each.is('RingTerminalSpecification')));
  return valid.length > 0 ? valid : isLoose ? [] : (USUAL_PLACEMENTS[kind] ?? ['OnPoint']);
}

export function placementPointsIn(specifications: readonly Vec<unknown>[]): Vec<V.PlacementPoint>[] {
  const lists = ofClass(specifications, 'PlaceableElementSpecification').map((each) => each.children('PlacementPoint'));
  return lists.find((points) => points.length > 0) ?? [];
}

export interface Accessory {
  version: Vec<V.PartVersion>;
  need: 'mandatory' | 'optional' | 'oneOf';
}

/** One entry for each piece: a part that is needed twice is listed twice. */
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
