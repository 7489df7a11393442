import { createPinia, setActivePinia } from 'pinia';
import { expect, test, vi } from 'vitest';
import { useDocument } from '../../../src/renderer/document/document';
import { useDrawing } from '../../../src/renderer/drawing/store';
import { useSheetEdits } from '../../../src/renderer/drawing/tools/shared/sheet-edits';
import { decode, open, save } from '../../support/editing';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';

vi.mock('../../../src/renderer/host', () => ({ host: {} }));
vi.mock('../../../src/renderer/app/shell', () => ({ useShell: () => ({}) }));
vi.mock('../../../src/renderer/document/slices', async (real) => ({
  ...(await real<object>()),
  afterPaint: () => () => undefined,
}));

const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const lengthOf = (line) => line.slice(1).reduce((sum, point, i) => sum + gap(point, line[i]), 0);
const near = (point) => point.map((value) => expect.closeTo(value, 5));
const points = () =>
  Object.fromEntries([...useDrawing().sceneNow().layout.points].map(([node, at]) => [node.name, at]));

function show(segments, mode) {
  setActivePinia(createPinia());
  const workspace = open(harnessXml({ segments }));
  useDocument().show(workspace);
  useDrawing().chooseMode(mode);
  return { workspace, segment: (id) => workspace.mainFile.byId(id), edits: useSheetEdits() };
}

test('the first bend stores the layout as it is shown, and a bow as an arc without corners', () => {
  const { workspace, segment, edits } = show({ ...BASIC.segments, L: ['B', 'C', 1500] }, 'trueLength');
  const before = points();
  expect(edits.bendsOf(segment('L'))).toEqual([]);
  // prettier-ignore
  const bends = [[10, 200], [-50, 300]];
  edits.setBends(segment('S4'), bends);

  expect([useDrawing().mode, edits.bendsOf(segment('S4')), edits.bendsOf(segment('L'))]).toEqual(['file', bends, []]);
  for (const [name, point] of Object.entries(before)) expect(points()[name]).toEqual(near(point));
  const { lines } = useDrawing().scene.layout;
  expect(lines.get(segment('S4'))).toEqual([near(before.B), ...bends, near(before.E)]);
  // The arc runs outside the bow's sixteen chords, which makes it up to 0.7% longer.
  expect(Math.abs(lengthOf(lines.get(segment('L'))) / 1500 - 1)).toBeLessThan(0.007);
  expect(decode(save(workspace)).match(/<CurveRadius/g)).toHaveLength(1);
});

test("laying the file's drawing out again removes its bends, and undo brings them back", () => {
  const { workspace, segment, edits } = show(BASIC.segments, 'schematic');
  edits.setBends(segment('S2'), [[5, 500]]);
  edits.layOutAgain();
  expect([edits.bendsOf(segment('S2')), workspace.history.undoLabel]).toEqual([[], 'Lay out again']);
  workspace.history.undo();
  expect(edits.bendsOf(segment('S2'))).toEqual([[5, 500]]);
});

test('laying an automatic layout out again is no unsaved change, and hides none', () => {
  const { workspace, edits } = show(BASIC.segments, 'schematic');
  const dirt = [
    () => edits.layOutAgain(),
    () => useDocument().run({ op: 'setSegmentLength', segment: 'S1', lengthMm: 500 }),
    () => edits.layOutAgain(),
    () => useDocument().markSaved(workspace.history.checkpoint),
    () => workspace.history.undo(),
    () => workspace.history.undo(),
  ].map((step) => (step(), useDocument().isDirty));
  expect(dirt).toEqual([false, true, true, false, false, true]);
});

test('the schematic is not taken from a drag that was undone', () => {
  show(BASIC.segments, 'schematic');
  const schematic = points();
  const { workspace, segment, edits } = show(BASIC.segments, 'trueLength');
  edits.move([segment('S4').ref('EndNode')], [50, 50]);
  points();
  workspace.history.undo();
  expect(useDrawing().mode).toBe('trueLength');
  useDrawing().chooseMode('schematic');
  expect(points()).toEqual(schematic);
});
