import { expect } from 'vitest';
import { applyCommands } from '../../src/core/commands';
import { pack, unpack } from '../../src/core/package/archive/archive';
import { openWorkspace } from '../../src/core/package/workspace';
import { dimensionReport } from '../../src/core/reports/dimensions';
import { infoOf } from '../../src/core/reports/info';
import { placementReport } from '../../src/core/reports/placements';
import { spliceReport } from '../../src/core/reports/splices';
import { readBytes, unzip } from './archives';
import { hasSchemas, SAMPLE } from './fixtures/equipment';
import { harnessXml } from './fixtures/fixture';
import { addedErrors, schemaErrors } from './libxml2';
import { readWithLibxml } from './reference';

export const encode = (text) => new TextEncoder().encode(text);
export const decode = (bytes) => new TextDecoder().decode(bytes);
export const open = (content, name = 'test.vec') =>
  openWorkspace(unpack(name, typeof content === 'string' ? encode(content) : content));
export const save = (workspace, format = 'vec') => pack(workspace.packRequest(format));
/** The bytes of the harness file in the sample package. */
export const sampleHarness = () => unzip(readBytes(SAMPLE))['door-front-left.vec'];
export const same = (a, b) => Buffer.from(a).equals(b);

/**
 * Applies the edits one by one and checks what must hold after any edit: no new dangling reference, undo gives the
 * original bytes, redo the edited ones, and, where the schemas are present, no new schema error. Returns the saved file,
 * as libxml2 reads it.
 */
export function edit(source, ...commands) {
  const original =
    source instanceof Uint8Array ? source : encode(typeof source === 'string' ? source : harnessXml(source));
  const workspace = open(original);
  workspace.libraries = (source.libraries ?? []).map((library) => open(library));
  const notices = commands.flatMap((command) => applyCommands(workspace, [command]).notices);
  const bytes = save(workspace);
  while (workspace.history.undoLabel) workspace.history.undo();
  expect(same(save(workspace), original), 'undo restores the bytes').toBe(true);
  while (workspace.history.redoLabel) workspace.history.redo();
  expect(same(save(workspace), bytes), 'redo repeats the edit').toBe(true);

  const reopened = open(bytes);
  const result = readWithLibxml(bytes);
  expect(result.faults()).toEqual(readWithLibxml(original).faults());
  if (hasSchemas) {
    const { version } = reopened.files[0];
    const before = schemaErrors(original, version);
    if (source.segments) expect(before, 'the fixture is valid').toEqual([]);
    expect(addedErrors(before, schemaErrors(bytes, version))).toEqual([]);
  }
  const reports = {
    info: infoOf(reopened),
    splices: spliceReport(reopened),
    placements: placementReport(reopened),
    dimensions: dimensionReport(reopened),
  };
  return { ...result, ...reports, bytes, text: decode(bytes), notices };
}

/** The message with which the last edit is refused. It must leave the file as it was. */
export function refusal(source, ...commands) {
  const workspace = open(typeof source === 'string' ? source : harnessXml(source));
  applyCommands(workspace, commands.slice(0, -1));
  const before = save(workspace);
  let error;
  try {
    applyCommands(workspace, commands.slice(-1));
  } catch (thrown) {
    error = thrown;
  }
  expect(error?.name, error?.stack).toBe('InputError');
  expect(same(save(workspace), before)).toBe(true);
  return error.message;
}

export const on = (segment, offsetMm, anchor?) => ({ segment, offsetMm, anchor });
export const place = (at, more = {}) => ({ op: 'placeSplice', name: 'SP', kind: 'inline', at, lengthMm: 20, ...more });
export const split = (segment, offsetMm) => ({ op: 'splitSegment', at: on(segment, offsetMm) });
