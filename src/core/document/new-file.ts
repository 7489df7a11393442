import { VecFile } from '../model/file';
import { Schema, VEC_NAMESPACE } from '../model/schema';
import { XSI_NAMESPACE } from '../xml/scanner';

export function emptyVecFile(version: string | undefined): VecFile {
  const xml = `<?xml version="1.0" encoding="UTF-8"?>
<vec:VecContent xmlns:vec="${VEC_NAMESPACE}" xmlns:xsi="${XSI_NAMESPACE}" id="VecContent_1">
  <VecVersion>${Schema.nearest(version).version}</VecVersion>
  <GeneratingSystemName>VecLoom</GeneratingSystemName>
</vec:VecContent>
`;
  return new VecFile(new TextEncoder().encode(xml));
}
