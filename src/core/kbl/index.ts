// Converts KBL 2.3 to 2.5 into VEC 2.1.0. The later KBL versions only add fields, so one converter serves all three.
import { draft } from '../document/draft';
import { serialise } from '../document/serialise';
import { present } from '../lists';
import { Schema } from '../model/schema';
import type { ImportRow } from '../results';
import { ROOT, type XmlTree } from '../xml/tree';
import { Conversion } from './conversion';
import { isSplice } from './identity';
import { moduleSpecifications } from './modules';
import { addMasterData } from './parts/master-data';
import { componentSpecifications } from './parts/occurrences';
import { addDocument } from './parts/parts';
import { defaultDimensionsOf, dimensionsOf } from './placements/dimensions';
import { Placer } from './placements/placer';
import { addExternalDocuments, changeOf } from './records';
import { KblSource } from './source/source';
import { summarise } from './summary';
import { geometrySpecifications } from './topology/geometry';
import { routingSpecification } from './topology/routings';
import { topologySpecification } from './topology/topology';
import { unitsOf } from './units';
import { labelsOf, plainText, propertiesOf, property } from './values';

const VEC_VERSION = '2.1.0';

export interface KblImport {
  /** The KBL version that the file states. */
  version: string | undefined;
  summary: ImportRow[];
  /** Notes for the user on what was carried, but not exactly. */
  notes: string[];
}

function addHarness(c: Conversion, placer: Placer): void {
  const { harness, root } = c;
  if (!harness && !root.child('Node')) return;
  const placements = {
    Identification: 'PLACEMENTS',
    Placement: placer.placements,
    Dimension: dimensionsOf(c, placer),
  };
  const specifications = [
    topologySpecification(c),
    routingSpecification(c),
    ...(harness ? [...componentSpecifications(c, harness, placer), ...moduleSpecifications(c, harness)] : []),
    draft('PlacementSpecification', placements),
    ...defaultDimensionsOf(c),
    ...geometrySpecifications(c),
  ];
  const ChangeDescription = root.children('Change_descriptions').map((change) => changeOf(c, change));
  addDocument(c, harness ?? root, 'HarnessDescription', specifications, {
    ChangeDescription,
    Description: plainText(harness?.peek('Description')),
  });
}

export function convertKbl(tree: XmlTree): KblImport & { bytes: Uint8Array } {
  const c = new Conversion(new KblSource(tree));
  const placer = new Placer(c);
  addHarness(c, placer);
  addMasterData(c, placer);
  addExternalDocuments(c);

  const version = tree.attributes(ROOT).get('version_id');
  const origin = [
    'Generating_system_name',
    'Generating_system_version',
    'Date_of_creation',
    'Creator_company',
    'Creator_process',
  ];
  const content = {
    VecVersion: VEC_VERSION,
    GeneratingSystemName: 'VecLoom',
    CustomProperty: [...property('KBL_version', version), ...labelsOf(c.root, ...origin), ...propertiesOf(c.root)],
    CopyrightInformation: c.copyrights,
    DocumentVersion: c.documents,
    PartVersion: c.partVersions,
    Project: c.projects,
    Unit: unitsOf(c),
  };
  const { bytes, omitted } = serialise(draft('VecContent', content), Schema.nearest(VEC_VERSION));
  const lost = new Set(present([...omitted].map((id) => c.originOf(id))));
  const summary = summarise(c.root, lost, (element) => (isSplice(element) ? `${element.tag} (splice)` : element.tag));
  return { bytes, version, summary, notes: c.allNotes };
}
