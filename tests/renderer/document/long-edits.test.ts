// What may come between the slices of a long edit: opening, closing, saving, the journal and typing.
import { createPinia, setActivePinia } from 'pinia';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { segmentLengthMm } from '../../../src/core/harness/topology/topology';
import { BUNDLES } from '../../../src/core/reports/bundles';
import { useMessages } from '../../../src/renderer/app/messages';
import { useDocument } from '../../../src/renderer/document/document';
import { useFiles } from '../../../src/renderer/document/files';
import { Journal } from '../../../src/renderer/document/journal';
import { useLongEdit } from '../../../src/renderer/document/long-edit';
import { useDrawTool } from '../../../src/renderer/drawing/tools/draw';
import { pickOfNode } from '../../../src/renderer/drawing/tools/shared/pick';
import { useTool } from '../../../src/renderer/drawing/tools/shared/store';
import { exportedBytes } from '../../../src/renderer/features/reports/exporting';
import { decode, open } from '../../support/editing';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';

const { host, shell } = vi.hoisted(() => ({ host: {}, shell: {} }));
vi.mock('../../../src/renderer/host', () => ({ host }));
vi.mock('../../../src/renderer/app/shell', () => ({ useShell: () => shell }));
vi.mock('../../../src/renderer/document/opening', () => ({ useOpening: () => ({ load: (loaded) => loaded }) }));
vi.mock('../../../src/renderer/document/slices', async (real) => ({
  ...(await real<object>()),
  isSmall: () => false,
  afterPaint: () => () => undefined,
}));

const loaded = (name) => ({
  name,
  workspace: open(harnessXml(BASIC)),
  file: { name, format: 'vec', token: name },
  notices: [],
});
const lengthen = (segment, lengthMm) => ({ op: 'setSegmentLength' as const, segment, lengthMm });
const lengthOf = (id) => segmentLengthMm(useDocument().workspace.mainFile.byId(id));
const runAllTimers = () => vi.runAllTimersAsync();

function later() {
  let give;
  return { promise: new Promise((done) => (give = done)), give };
}

beforeEach(async () => {
  vi.useFakeTimers();
  // Each look at the clock takes so long that a slice has one step, and every edit is a long one.
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += now % 2 ? 21 : 20));
  setActivePinia(createPinia());
  for (const name of ['keepJournal', 'dropJournal', 'release', 'store']) host[name] = vi.fn(async () => undefined);
  host.rememberedLibraries = async () => [];
  shell.applyTyping = undefined;
  await useFiles().open(async () => loaded('first.vec'));
  await runAllTimers();
});
afterEach(() => void vi.useRealTimers());

function startLongEdit() {
  useDocument().runLong(
    'Long',
    [1, 2, 3, 4, 5].map((i) => lengthen('S1', 700 + i)),
  );
  expect(useLongEdit().running).toBeDefined();
}

test('a file that arrives during a long edit does not take its place', async () => {
  const [files, arrival] = [useFiles(), later()];
  const opening = files.open(() => arrival.promise);
  await runAllTimers();
  startLongEdit();
  arrival.give(loaded('second.vec'));
  await Promise.all([opening, runAllTimers()]);
  expect([files.file.name, lengthOf('S1')]).toEqual(['first.vec', 705]);
  expect(useMessages().messages[0].text).toBe('Not opened: the open file was edited meanwhile.');
});

test('a long edit that begins while the file is saved for closing keeps it open', async () => {
  const [files, saving, keeping] = [useFiles(), later(), later()];
  useDocument().run(lengthen('S2', 900));
  await runAllTimers();
  host.save = () => saving.promise;
  host.dropJournal = () => keeping.promise;
  const closing = files.close();
  files.answerUnsaved('save');
  saving.give('stamp');
  await runAllTimers();
  startLongEdit();
  keeping.give();
  await Promise.all([closing, runAllTimers()]);
  expect([files.file?.name, useDocument().isDirty]).toEqual(['first.vec', true]);
});

test('closing cancels a long edit, of which the journal has seen nothing', async () => {
  const { history } = useDocument().workspace;
  startLongEdit();
  await Promise.all([useFiles().close(), runAllTimers()]);
  expect([useFiles().file, history.undoLabel, host.keepJournal.mock.calls]).toEqual([undefined, undefined, []]);
});

test('the journal goes once an undo in slices has taken the last edit back', async () => {
  const bases = { snapshot: () => ({}) };
  let [unsaved, halfway] = [{ ...loaded('first.vec'), bases }];
  const journal = new Journal(
    () => unsaved,
    expect.unreachable,
    () => halfway,
  );
  await journal.update();
  const undo = later();
  halfway = undo.promise;
  const updating = journal.update();
  unsaved = halfway = undefined;
  void journal.update();
  undo.give();
  await updating;
  expect([host.keepJournal.mock.calls.length, host.dropJournal.mock.calls.length]).toEqual([1, 1]);
});

test('the draw tool goes on from the new node once a long edit has added the segment', async () => {
  useDocument().run({ op: 'arrange', nodes: [...'ABCD'].map((node, i) => ({ node, point: [100 * i, 0] })) });
  const [file, tool, drawTool] = [useDocument().workspace.mainFile, useTool(), useDrawTool()];
  tool.choose('draw');
  drawTool.confirm(pickOfNode(file.byId('B')), undefined);
  drawTool.confirm(undefined, 123);
  expect(useLongEdit().running).toBeDefined();
  await vi.advanceTimersByTimeAsync(1000);
  const added = file.all('TopologySegment').at(-1);
  expect([segmentLengthMm(added), tool.tool]).toEqual([123, 'draw']);
  expect(drawTool.start.pick.position.node.id).toBe(added.ref('EndNode').id);
});

/** As a field does, which is left when the dialog takes the focus. */
function type(command) {
  shell.applyTyping = () => ((shell.applyTyping = undefined), useDocument().run(command));
  return () => shell.applyTyping?.();
}

test('what is being typed is applied before a long edit', async () => {
  const leaveField = type(lengthen('S2', 900));
  startLongEdit();
  leaveField();
  await runAllTimers();
  expect([lengthOf('S1'), lengthOf('S2')]).toEqual([705, 900]);
});

test('what is being typed is applied before an export, not between its rows', async () => {
  const leaveField = type(lengthen('S2', 900));
  const exporting = exportedBytes(useDocument().workspace, [BUNDLES], 'json');
  leaveField();
  await runAllTimers();
  expect(JSON.parse(decode(await exporting)).find(({ segment }) => segment === 'S2').lengthMm).toBe(900);
});
