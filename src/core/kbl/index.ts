// KBL 2.3 to 2.5 as VEC 2.1.0. The later KBL versions only add fields, so one reading serves all three.
import { draft } from '../document/draft';
import { render } from '../document/render';
import { present } from '../lists';
import { Schema } from '../model/schema';
import { ROOT, type XmlTree } from '../xml/tree';
import { Conversion } from './conversion';
import { isSplice } from './identity';
import { moduleSpecifications } from './modules';
import { addMasterData } from './parts/master-data';
import { componentSpecifications } from './parts/occurrences';
import { addDocument } from './parts/parts';
import { defaultDimensionsOf, dimensionsOf } from './placements/dimensions';
import { Placing } from './placements/placing';
import { addExternalDocuments, changeOf } from './records';
import { KblSource } from './source/source';
import { summarise, type SummaryRow } from './summary';
import { geometrySpecifications } from './topology/geometry';
import { routingSpecification } from './topology/routings';
import { topologySpecification } from './topology/topology';
import { unitsOf } from './units';
import { plainText, propertiesOf, property } from './values';

const VEC_VERSION = '2.1.0';

export interface KblImport {
  /** As the file states it. */
  version: string | undefined;
  summary: SummaryRow[];
  /** What was carried, but not exactly. */
  notes: string[];
}

function addHarness(c: Conversion, placing: Placing): void {
  const { harness, root } = c;
  if (!harness && !root.child('Node')) return;
  const placements = {
    Identification: 'PLACEMENTS',
    Placement: placing.placements,
    Dimension: dimensionsOf(c, placing),
  };
  const specifications = [
    topologySpecification(c),
    routingSpecification(c),
    ...(harness ? [...componentSpecifications(c, harness, placing), ...moduleSpecifications(c, harness)] : []),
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
  const placing = new Placing(c);
  addHarness(c, placing);
  addMasterData(c, placing);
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
    CustomProperty: [...property('KBL_version', version), ...propertiesOf(c.root, ...origin)],
    CopyrightInformation: c.copyrights,
    DocumentVersion: c.documents,
    PartVersion: c.partVersions,
    Project: c.projects,
    Unit: unitsOf(c),
  };
  const { bytes, omitted } = render(draft('VecContent', content), Schema.nearest(VEC_VERSION));
  const lost = new Set(present([...omitted].map((id) => c.originOf(id))));
  const summary = summarise(c.root, lost, (element) => (isSplice(element) ? `${element.tag} (splice)` : element.tag));
  return { bytes, version, summary, notes: c.allNotes };
}
