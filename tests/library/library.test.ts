// The built library, loaded by the package's own name as a user's program would.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Validator } from '@cfworker/json-schema';
import { describe, expect, test } from 'vitest';
import { unzip, zip } from '../support/archives';
import { commandLine } from '../support/command-line';
import { company, NUMBERS, partsXml } from '../support/fixtures/company-schema';
import { PROJECT, SAMPLE } from '../support/fixtures/equipment';
import { BASIC, harnessXml } from '../support/fixtures/fixture';
import { carXml } from '../support/fixtures/module-fixture';

const require = createRequire(join(PROJECT, 'package.json'));
const { open, loadSchema, InputError } = require('vecloom');
const { folder, write, read, vecloom } = commandLine();
const printed = (...args) => JSON.parse(vecloom(...args, '--json').stdout);
const basic = () => open(Buffer.from(harnessXml(BASIC)));
const lengthen = (segment, lengthMm) => ({ op: 'setSegmentLength', segment, lengthMm });
const PLACE = { op: 'placeSplice', name: 'SP4', at: { segment: 'S7', offsetMm: 90 }, lengthMm: 20, cut: ['W37'] };

test('the main job: open a package, place an inline splice with oriented receptions, save', async () => {
  const harness = await open(SAMPLE);
  await harness.edit([PLACE]);
  const path = join(folder, 'out.vecpackage.zip');
  expect(await harness.save(path)).toEqual([]);

  const saved = await open(pathToFileURL(path));
  expect((await saved.report('splices')).find(({ name }) => name === 'SP4')).toMatchObject({
    kind: 'inline',
    receptions: [
      { name: 'Left', node: 'SP4-A', wires: ['W37'] },
      { name: 'Right', node: 'SP4-B', wires: ['W37.2'] },
    ],
  });
  // The wire was 1640 mm long, and the body takes 20 mm of that.
  const pieces = (await saved.report('wires')).filter(({ name }) => name.startsWith('W37'));
  expect(pieces[0].routedMm + pieces[1].routedMm).toBe(1620);
  const [before, after] = [SAMPLE, path].map((each) => unzip(readFileSync(each)));
  const changed = Object.keys(before).filter((name) => !Buffer.from(before[name]).equals(after[name]));
  expect(changed).toEqual(['door-front-left.vec']);
});

test('results are those of --json', async () => {
  const [harness, edited] = [await open(SAMPLE), await open(SAMPLE)];
  await edited.edit([PLACE]);
  await edited.save(join(folder, 'edited.zip'));
  expect(await harness.info()).toStrictEqual(printed('info', SAMPLE));
  expect(await harness.check()).toStrictEqual(printed('check', SAMPLE));
  expect(await harness.diff(edited)).toStrictEqual(printed('diff', SAMPLE, 'edited.zip'));
  for (const kind of ['bom', 'wires', 'splices', 'placements', 'bundles', 'dimensions', 'import'])
    expect(await harness.report(kind)).toStrictEqual(printed('report', kind, SAMPLE));
});

test('edits are applied all or none', async () => {
  const harness = await basic();
  const refusal = harness.edit([lengthen('S1', 425), lengthen('S99', 10)]);
  await expect(refusal).rejects.toThrow(/^edit 2: .*S99/);
  await expect(refusal).rejects.toBeInstanceOf(InputError);
  expect(Buffer.from(await harness.toBytes()).toString()).toBe(harnessXml(BASIC));
});

test('calls take effect in their order, also when they are not awaited', async () => {
  const harness = await basic();
  const [before, , after] = await Promise.all([harness.info(), harness.edit([lengthen('S1', 425)]), harness.info()]);
  // 400 + 1000 + 300 + 200 + 250 mm.
  expect([before.lengthMm, after.lengthMm]).toEqual([2150, 2175]);
});

test('the caller may change the bytes that it gave and those that it got', async () => {
  const given = Buffer.from(harnessXml(BASIC));
  const harness = await open(given);
  given.fill(0);
  (await harness.toBytes()).fill(0);
  expect(Buffer.from(await harness.toBytes()).toString()).toBe(harnessXml(BASIC));
});

test('a choice of modules holds for one call, and warns of a conflict', async () => {
  const notices = [];
  const harness = await open(Buffer.from(carXml()), { onNotice: (...notice) => notices.push(notice) });
  const wires = async (options?) => JSON.stringify(await harness.report('splices', options)).match(/\bW\d\b/g);
  const all = await wires();
  expect(await wires({ modules: 'LOW' })).toEqual(['W2', 'W3']);
  expect(await wires()).toEqual(all);
  expect(all.length).toBeGreaterThan(2);
  await wires({ modules: ['RADIO', 'NAVI'] });
  expect(notices).toContainEqual([expect.stringContaining('RADIO, NAVI exclude each other'), 'warning']);
});

test('draw gives bytes, and writes them where it has a path', async () => {
  const harness = await basic();
  expect(Buffer.from((await harness.draw()).bytes).toString()).toContain('data-segment="S2"');
  await harness.draw(join(folder, 'board.pdf'), { paper: 'A3' });
  expect(read('board.pdf')).toMatch(/^%PDF-/);
});

test('two loaded schemas each keep their own rules', async () => {
  write('numbers.xsd', NUMBERS);
  write('company.xsd', company());
  mkdirSync(join(folder, 'other'));
  write('other/numbers.xsd', NUMBERS.replace('\\d{6}', '[A-Z]'));
  write('other/company.xsd', company());
  const schemas = [await loadSchema(join(folder, 'company.xsd')), await loadSchema(join(folder, 'other/company.xsd'))];
  const harness = await open(Buffer.from(partsXml('A', '123456', 'B')));
  const faults = async (schema) => (await harness.check({ schema })).filter(({ message }) => /pattern/.test(message));
  expect(await faults(schemas[0])).toHaveLength(2);
  expect(await faults(schemas[1])).toHaveLength(1);
  expect(await faults(join(folder, 'company.xsd'))).toHaveLength(2);
});

test('a package with an unreadable VEC file opens only on request', async () => {
  const bytes = zip({ 'a.vec': harnessXml(BASIC), 'b.vec': harnessXml(BASIC).slice(0, 600) });
  await expect(open(bytes, { name: 'two.zip' })).rejects.toThrow(/^two\.zip: b\.vec/);
  const findings = await (await open(bytes, { allowUnreadableMembers: true })).check();
  expect(findings).toContainEqual(expect.objectContaining({ rule: 'unreadable-member', member: 'b.vec' }));
});

test.each([
  ['no such file', () => open(join(folder, 'missing.vec'))],
  ['path of a file, or its bytes', () => open(7)],
  ['list of edits', (harness) => harness.edit(lengthen('S1', 425))],
  ['no report "wire"', (harness) => harness.report('wire')],
  ['clipSpacingMm must be a length', (harness) => harness.check({ clipSpacingMm: '300' })],
  ['paper is for PDF only', (harness) => harness.draw({ paper: 'A3' })],
  ['layout must be one of drawing, automatic', (harness) => harness.draw({ layout: 'neat' })],
  ['widthMm and heightMm', (harness) => harness.draw({ board: '2400x1200' })],
  ['no format "rar"', (harness) => harness.toBytes('rar')],
  ['cannot tell what to write', (harness) => harness.save(join(folder, 'a.txt'))],
  ['expected the path to write to', (harness) => harness.save()],
])('bad input is refused with "%s"', async (cause, call) => {
  const error = await call(await basic()).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(cause);
  expect(existsSync(join(folder, 'a.txt'))).toBe(false);
});

describe("the edits' JSON Schema", () => {
  const isValid = (edits) => new Validator(require('vecloom/edits.schema.json'), '7').validate(edits).valid;

  test("accepts the main job, a nested wire and the manual's example", () => {
    const [, example] = /```json\n(\[[^`]*)```/.exec(readFileSync(join(PROJECT, 'docs/command-line.md'), 'utf8'));
    const element = { name: 'C', kind: 'sheath', elements: [{ name: '1', kind: 'core', areaMm2: 0.5 }] };
    expect(isValid([PLACE, { op: 'defineWire', partNumber: 'P', element }, ...JSON.parse(example)])).toBe(true);
  });

  test.each([{ op: 'placeSplices' }, { ...PLACE, at: undefined }, { ...PLACE, length: 20 }, lengthen('S1', '425')])(
    'refuses %j',
    (edit) => expect(isValid(JSON.parse(JSON.stringify([edit])))).toBe(false),
  );
});

test("the type declarations stand alone, and catch a program's mistakes", () => {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(PROJECT, join(folder, 'node_modules/vecloom'), 'junction');
  write(
    'program.mts',
    `import { InputError, open, type Edit, type WireRow } from 'vecloom';
    const harness = await open('a.vec');
    const edits: Edit[] = [{ op: 'placeSplice', name: 'SP1', at: { segment: 'S1', offsetMm: 5 } }];
    export const notices: string[] = await harness.edit(edits);
    export const rows: WireRow[] = await harness.report('wires');
    export const error: Error = new InputError('');
    // @ts-expect-error
    await harness.edit([{ op: 'flipSplice' }]);
    // @ts-expect-error
    (await harness.report('bom'))[0].cutMm;`,
  );
  write('tsconfig.json', { compilerOptions: { strict: true, noEmit: true, module: 'nodenext', types: [] } });
  const { stdout, status } = spawnSync(process.execPath, [require.resolve('typescript/bin/tsc')], { cwd: folder });
  expect([String(stdout), status]).toEqual(['', 0]);
});
