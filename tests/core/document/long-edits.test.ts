// An edit in steps is the same edit, and is all or nothing too.
import { expect, test } from 'vitest';
import { applyCommands, applyCommandsTask } from '../../../src/core/commands';
import { runTask } from '../../../src/core/task';
import { open, same, save, split } from '../../support/editing';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';
import { readWithLibxml } from '../../support/reference';

const WIRES = 600;
const wires = Object.fromEntries(Array.from({ length: WIRES }, (_, i) => [`W${i}`, { from: 'X1', to: 'X2' }]));
const XML = harnessXml({ ...BASIC, wires });
const ROUTE = { op: 'route' };

/** Stops at the first pause after the file has changed. */
function halfway(workspace, commands, isCancelled?) {
  const steps = applyCommandsTask(workspace, commands, undefined, isCancelled);
  while (workspace.mainFile.editCount === 0) expect(steps.next().done).toBe(false);
  return steps;
}

function pausesOf(steps) {
  let pauses = 0;
  while (!steps.next().done) pauses++;
  return pauses;
}

test('it routes every wire, and tells nobody before its end', () => {
  const [workspace, announced] = [open(XML), []];
  workspace.history.onChange(({ label }) => announced.push(label));
  const steps = halfway(workspace, [ROUTE]);
  expect([announced, workspace.history.isDirty]).toEqual([[], false]);
  runTask(steps);
  const saved = readWithLibxml(save(workspace));
  expect(saved.all('Routing').map(saved.pathOf)).toEqual(Array(WIRES).fill('S1 S2 S3'));
  expect(announced).toEqual(['Route wires']);
});

test('cancelled halfway, it leaves the bytes and the history as they were', () => {
  const workspace = open(XML);
  let isCancelled = false;
  const steps = halfway(workspace, [ROUTE], () => isCancelled);
  isCancelled = true;
  expect(runTask(steps)).toBeUndefined();
  expect([same(save(workspace), Buffer.from(XML)), workspace.history.undoLabel]).toEqual([true, undefined]);
  expect(applyCommands(workspace, [split('S1', 100)]).steps).toBeGreaterThan(0);
});

test('a refusal at its end takes all back', () => {
  const workspace = open(XML);
  expect(() => runTask(halfway(workspace, [ROUTE, split('S9', 1)]))).toThrow('there is no segment "S9"');
  expect(same(save(workspace), Buffer.from(XML))).toBe(true);
});

test('no other edit comes between its steps, nor between those of its undo', () => {
  const workspace = open(XML);
  const { history } = workspace;
  const intrude = () => applyCommands(workspace, [split('S1', 100)]);
  const routing = halfway(workspace, [ROUTE]);
  expect(intrude).toThrow('another edit is still under way');
  runTask(routing);

  const undoing = history.undoOrRedoTask('undo');
  undoing.next();
  expect(intrude).toThrow('another edit is still under way');
  expect(pausesOf(undoing)).toBeGreaterThan(10);
  expect([same(save(workspace), Buffer.from(XML)), history.redoLabel]).toEqual([true, 'Route wires']);
  intrude();
  expect(pausesOf(history.undoOrRedoTask('undo'))).toBe(0);
});
