// Builds the sample package: `npm run sample [OUT]`.
import { writeFileSync } from 'node:fs';
import { applyCommands } from '../../src/core/commands';
import type { VecFile } from '../../src/core/model/vec';
import { pack, unpack } from '../../src/core/package/archive/archive';
import { contentOf } from '../../src/core/package/member';
import { addMember, assignParts } from '../../src/core/package/member-edits';
import { openWorkspace } from '../../src/core/package/workspace';
import { Builder } from './builder';
import { addSpliceParts, addTerminalParts } from './catalogue';
import { HOUSINGS, SPLICES } from './door';
import { harnessFile } from './harness';
import { housingSymbol } from './symbols';

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
const bytesOf = (file: VecFile): Uint8Array => file.tree.toBytes();

const workspace = openWorkspace(unpack('door-front-left.vec', bytesOf(harnessFile()))).asPackage();
const placed = SPLICES.flatMap(({ name, at }) => (at ? { op: 'placeSplice', name, at } : []));
applyCommands(workspace, placed);

workspace.history.transact('Add members', (tx) => {
  const harness = workspace.mainFile!;
  const parts = new Builder();
  addSpliceParts(parts, true);
  addTerminalParts(parts);
  addMember(tx, workspace, 'parts/splices.vec', bytesOf(parts.file));
  for (const { number, cavities } of HOUSINGS) {
    const path = `symbols/${number}.svg`;
    addMember(tx, workspace, path, encode(housingSymbol(cavities)));
    const housing = harness.all('PartVersion').filter((part) => part.text('PartNumber') === number);
    assignParts(tx, workspace, path, housing);
  }
});

// The sample stands for a file that was received, so its ids do not bear the mark of VecLoom's own edits.
const entries = workspace.members.map((member) => ({
  name: member.path,
  bytes: encode(new TextDecoder().decode(contentOf(member)).replace(/_vl(?=\d)/g, '_')),
}));
// A fixed date gives the same bytes on every run.
writeFileSync(
  process.argv[2] ?? 'resources/sample.vecpackage.zip',
  pack({ format: 'zip', entries }, new Date(2026, 0, 1)),
);
