// What is known of a part anywhere in the package. A harness file often holds only a stub of it.
import { memoByElement, memoByFile } from '../../cache';
import { groupBy, present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import { areaMm2, areaRangeMm2, type Range } from '../../model/units';
import { ofClass, type ClassName, type Vec, type VecFile } from '../../model/vec';
import { isSvg, type Member } from '../../package/member';
import { folderOf } from '../../package/member-paths';
import { partKey } from '../../package/package-index';
import type { Workspace } from '../../package/workspace';
import type { Reception, Splice } from '../splices/splices';
import { elementSpecificationOf, type Wire } from '../wires/wires';
import { coloursOfInsulation, type Colour } from './colours';
import { partOf, partVersionOf, type Part } from './parts';

type PartVersion = Vec<V.PartVersion>;
type LocalisedString = Vec<V.AbstractLocalizedString>;

const keyOf = memoByElement((version: PartVersion) => partKey(version));
const partsByKey = memoByFile((file: VecFile) => groupBy(file.all('PartVersion'), keyOf));
/** It stays the same answer when other parts come and go. */
const ownTwinsOf = memoByElement((version: PartVersion) => partsByKey(version.file).get(keyOf(version)));

/** The same part in every file of the package, the given element first. */
export function samePartInOtherFiles(workspace: Workspace, version: PartVersion | undefined): PartVersion[] {
  if (!version?.text('PartNumber')) return present([version]);
  const twinsIn = (file: VecFile) =>
    file === version.file ? ownTwinsOf(version) : partsByKey(file).get(keyOf(version));
  return unique([version, ...workspace.members.flatMap(({ file }) => (file && twinsIn(file)) ?? [])]);
}

export function specificationsOf<C extends ClassName>(
  workspace: Workspace,
  version: PartVersion | undefined,
  className: C,
): Vec<V.Classes[C]>[] {
  const all = samePartInOtherFiles(workspace, version).flatMap((twin) =>
    twin.usedBy('PartOrUsageRelatedSpecification', 'DescribedPart'),
  );
  return ofClass(all, className);
}

/** English where there is a choice. */
export function preferredString(strings: readonly LocalisedString[]): LocalisedString | undefined {
  const given = strings.filter((each) => each.text('Value'));
  return given.find((each) => each.text('LanguageCode') === 'En') ?? given[0];
}

export function localised(strings: readonly LocalisedString[]): string | undefined {
  return preferredString(strings)?.text('Value');
}

export function partDescription(workspace: Workspace, version: PartVersion | undefined): string | undefined {
  return localised(samePartInOtherFiles(workspace, version).flatMap((twin) => twin.children('Description')));
}

export function descriptionOf(workspace: Workspace, part: Part): string | undefined {
  return localised(part.children('Description')) ?? partDescription(workspace, partVersionOf(part));
}

/** The members that some DocumentVersion ties to the part. */
export function membersOf(workspace: Workspace, version: PartVersion | undefined): Member[] {
  const documents = samePartInOtherFiles(workspace, version).flatMap((twin) =>
    twin.usedBy('DocumentVersion', 'ReferencedPart'),
  );
  return unique(present(documents.map((each) => memberNamed(workspace, each.file, each.text('FileName')))));
}

/** The tutorial has a path start from the VEC file that names it; the package guideline, from the root. */
export function memberNamed(workspace: Workspace, file: VecFile, name: string | undefined): Member | undefined {
  if (name === undefined) return undefined;
  const beside = (folderOf(workspace.pathOf(file)) + name).replaceAll('\\', '/');
  return workspace.member(name) ?? workspace.member(withoutDotDots(beside));
}

function withoutDotDots(path: string): string {
  const shorter = path.replace(/[^/]*[^/.][^/]*\/\.\.\//, '');
  return shorter === path ? path : withoutDotDots(shorter);
}

export function symbolOf(workspace: Workspace, version: PartVersion | undefined): Member | undefined {
  return [workspace, ...workspace.libraries].flatMap((each) => membersOf(each, version)).find(isSvg);
}

export interface WireFacts {
  areaMm2: number | undefined;
  /** The base colour, then the stripes. */
  colours: Colour[];
}

/** What the files of the package say of the wire, its own first. */
function buildsOf(workspace: Workspace, wire: Wire) {
  const part = partOf(wire);
  const name = wire.ref('ReferencedWireElement')?.name;
  const elsewhere = specificationsOf(workspace, part && partVersionOf(part), 'WireSpecification')
    .filter((specification) => specification.file !== wire.file)
    .map((specification) => {
      const elements = ofClass(specification.subtree(), 'WireElement');
      return (elements.length === 1 ? elements[0] : elements.find((each) => each.name === name))?.ref(
        'WireElementSpecification',
      );
    });
  const specifications = present([elementSpecificationOf(wire), ...elsewhere]);
  // Some files give a single core as an insulation around a bare conductor.
  const conductors = specifications.map((each) => {
    const inner = each.refs('SubWireElementSpecification');
    return (
      each.ref('ConductorSpecification') ?? (inner.length === 1 ? inner[0]!.ref('ConductorSpecification') : undefined)
    );
  });
  return { specifications, conductors: present(conductors) };
}

export const conductorsOf = (workspace: Workspace, wire: Wire) => buildsOf(workspace, wire).conductors;

export function wireFacts(workspace: Workspace, wire: Wire): WireFacts {
  const { specifications, conductors } = buildsOf(workspace, wire);
  const insulation = specifications
    .map((each) => each.ref('InsulationSpecification'))
    .find((each) => each?.child('BaseColor'));
  return {
    areaMm2: present(conductors.map((conductor) => areaMm2(conductor.child('CrossSectionArea'))))[0],
    colours: coloursOfInsulation(insulation),
  };
}

export function receptionRange(workspace: Workspace, splice: Splice, { reference }: Reception): Range | undefined {
  return rangeOf(workspace, splice, reference.ref('WireReception'));
}

export function rangeOf(
  workspace: Workspace,
  splice: Splice,
  own: Vec<V.WireReception> | undefined,
): Range | undefined {
  const elsewhere = specificationsOf(workspace, partVersionOf(splice.part), 'TerminalSpecification').flatMap((each) =>
    each.children('WireReception').filter((reception) => reception.name === own?.name),
  );
  const specifications = [own, ...elsewhere].map((reception) => reception?.ref('WireReceptionSpecification'));
  return present(specifications.map((each) => areaRangeMm2(each?.child('CoreCrossSectionArea'))))[0];
}
