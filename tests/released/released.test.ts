// Each folder here is named after a released commit, and holds what that release offered and stored. Never edit one.
import { cpSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { pack } from '../../src/core/package/archive/archive';
import { restoreWorkspace } from '../../src/core/package/snapshot';
import { ByteStore } from '../../src/main/byte-store';
import { Journals } from '../../src/main/journals';
import { unzip } from '../support/archives';
import { commandLine } from '../support/command-line';
import { PROJECT, SAMPLE } from '../support/fixtures/equipment';

const { folder, write, vecloom } = commandLine();
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const json = (...args) => JSON.parse(vecloom(...args, '--json').stdout);
const releases = readdirSync(import.meta.dirname).filter((name) => /^[\da-f]{7}$/.test(name));

test('the first release is among those that are held', () => expect(releases).toContain('25c337c'));

describe.each(releases)('the interface of %s', (release) => {
  const { ops, flags, fields, csvColumns } = readJson(import.meta.dirname, release, 'interface.json');

  // The sample has something for every report but that of dimensions.
  beforeAll(() => {
    write('dimension.json', [{ op: 'addDimension', from: { node: 'N6' }, to: { node: 'N7' } }]);
    vecloom('edit', SAMPLE, 'dimension.json', '-o', 'measured.zip');
  });

  test('every edit is still there, takes all of its fields, and needs no new one', () => {
    const released = readJson(import.meta.dirname, release, 'edit-fields.json');
    const edits = readJson(PROJECT, 'out/cli/edits.schema.json').items.anyOf;
    expect(Object.keys(released)).toEqual(ops);
    for (const op of ops) {
      const edit = edits.find(({ properties }) => properties.op.const === op);
      const names = ['op', ...released[op].split(' ').filter(Boolean)];
      expect(Object.keys(edit?.properties ?? {}), op).toEqual(
        expect.arrayContaining(names.map((name) => name.replace('?', ''))),
      );
      expect(names, op).toEqual(expect.arrayContaining(edit.required));
    }
  });

  test.each(Object.keys(flags))('%s keeps its flags', (command) => {
    const listed = [...vecloom(command, '--help').stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)];
    expect(listed.map(([, flag]) => flag)).toEqual(expect.arrayContaining(flags[command]));
  });

  test.each(Object.keys(fields))('report %s keeps its JSON fields, and its CSV columns come first', (kind) => {
    expect(Object.keys(json('report', kind, 'measured.zip')[0])).toEqual(expect.arrayContaining(fields[kind]));
    const [header] = vecloom('report', kind, SAMPLE, '--csv').stdout.split(/\r?\n/);
    const columns = csvColumns[kind].split(',');
    expect(header.split(',').slice(0, columns.length)).toEqual(columns);
  });
});

describe('what 25c337c stored', () => {
  const stored = join(import.meta.dirname, '25c337c');
  const saved = join(stored, 'with-cut-wire.vecpackage.zip');

  test('its package opens with the cut wire on both sides of the splice, and saves as the same bytes', () => {
    expect(json('report', 'splices', saved).find(({ name }) => name === 'SP4').receptions).toMatchObject([
      { name: 'Left', node: 'SP4-A', wires: ['W37'] },
      { name: 'Right', node: 'SP4-B', wires: ['W37.2'] },
    ]);
    expect(vecloom('check', saved).status).toBe(0);
    expect(vecloom('convert', saved, 'same.vecpackage.zip').status).toBe(0);
    expect(readFileSync(join(folder, 'same.vecpackage.zip')).equals(readFileSync(saved))).toBe(true);
  });

  test('deleting its splice rejoins the wire and the segment', () => {
    write('delete.json', [{ op: 'deleteSplice', splice: 'SP4' }]);
    expect(vecloom('edit', saved, 'delete.json', '-o', 'healed.vecpackage.zip').status).toBe(0);
    const pieces = json('report', 'wires', 'healed.vecpackage.zip').filter(({ name }) => name.startsWith('W37'));
    // The wire was 1640 mm long before the cut, and its segment 80 + 20 + 80 mm.
    expect(pieces).toMatchObject([{ name: 'W37', to: 'X17', routedMm: 1640 }]);
    const segments = json('report', 'bundles', 'healed.vecpackage.zip').filter(({ segment }) => /^S7\b/.test(segment));
    expect(segments).toMatchObject([{ segment: 'S7', lengthMm: 180 }]);
  });

  /** The members as the journal describes them, worked out here from its format and with none of the product's code. */
  function membersIn(journal) {
    const [, state] = readFileSync(join(journal, 'state-0'), 'utf8').split('\n');
    const { source, members } = JSON.parse(state).entry.snapshot;
    const opened = unzip(readFileSync(join(journal, source.base)));
    return members.map(({ path, patch }) => {
      if (!patch) return [path, Buffer.from(opened[path])];
      const [literal, chunks] = [Buffer.from(patch.literal, 'base64'), []];
      for (let i = 0, used = 0; i < patch.ranges.length; i += 2) {
        const [start, length] = patch.ranges.slice(i, i + 2);
        chunks.push(
          start < 0 ? literal.subarray(used, (used += length)) : opened[path].subarray(start, start + length),
        );
      }
      return [path, Buffer.concat(chunks)];
    });
  }

  test('its journal is offered, and restores every member with the unsaved splice', async () => {
    const root = join(folder, 'journals');
    cpSync(join(stored, 'journals'), root, { recursive: true });
    const [id] = readdirSync(root);
    // A fresh folder would pass for a running window's, if its process id happens to be in use.
    utimesSync(join(root, id), 0, 0);
    const store = new ByteStore();
    const journals = new Journals(root, store);
    expect(await journals.lost()).toMatchObject([{ id, name: 'sample.vecpackage.zip', lastEdit: 'Place splice' }]);

    const { entry, bases } = await journals.recover(id);
    for (const base of bases) await store.read(base.id, 0, base.size);
    const workspace = restoreWorkspace(entry.snapshot, store.bases(bases.map((base) => base.id)));
    const restored = unzip(pack(workspace.packRequest('zip')));
    const expected = membersIn(join(stored, 'journals', id));
    expect(Object.keys(restored)).toEqual(expected.map(([path]) => path));
    for (const [path, bytes] of expected) expect(bytes.equals(restored[path]), path).toBe(true);
    expect(Buffer.from(restored['door-front-left.vec']).toString()).toContain('<Identification>SP3-Body<');
  });
});
