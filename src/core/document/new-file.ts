import { Schema, VEC_NAMESPACE } from '../model/schema';
import { VecFile } from '../model/vec';
import { XSI_NAMESPACE } from '../xml/scanner';
import { draft } from './draft';
import { Transaction } from './transaction';

const NEW_HARNESS_VERSION = '2.1.0';

export function emptyVecFile(version: string | undefined): VecFile {
  const xml = `<?xml version="1.0" encoding="UTF-8"?>
<vec:VecContent xmlns:vec="${VEC_NAMESPACE}" xmlns:xsi="${XSI_NAMESPACE}" id="VecContent_1">
  <VecVersion>${Schema.nearest(version).version}</VecVersion>
  <GeneratingSystemName>VecLoom</GeneratingSystemName>
</vec:VecContent>
`;
  return new VecFile(new TextEncoder().encode(xml));
}

/** A harness with nothing in it yet. */
export function newHarnessFile(): VecFile {
  const file = emptyVecFile(NEW_HARNESS_VERSION);
  const tx = new Transaction();
  const identity = { CompanyName: 'Unknown', DocumentNumber: 'HARNESS', DocumentVersion: '1' };
  const Specification = draft('TopologySpecification', { Identification: 'TOPOLOGY' });
  tx.add(
    file.root,
    'DocumentVersion',
    draft('DocumentVersion', { ...identity, DocumentType: 'HarnessDescription', Specification }),
  );
  tx.add(file.root, 'Unit', draft('SIUnit', { SiUnitName: 'Metre', SiPrefix: 'Milli' }));
  return file;
}
