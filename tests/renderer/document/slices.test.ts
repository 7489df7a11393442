import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ref, shallowRef } from 'vue';
import { runTask, sortTask } from '../../../src/core/task';
import { useSliced } from '../../../src/renderer/document/slices';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void (vi.runAllTimers(), vi.useRealTimers()));

const workspaceOf = (size) => ({ files: [{ tree: { size } }], history: {} });

function doubling(size, isSecond) {
  const [workspace, input, finished] = [shallowRef(workspaceOf(size)), ref(1), []];
  function* double(value) {
    yield;
    if (value < 0) throw new Error('negative');
    finished.push(value);
    return 2 * value;
  }
  const sliced = useSliced(
    'list',
    () => workspace.value,
    () => double(input.value),
    isSecond,
  );
  return { workspace, input, finished, ...sliced, state: () => [sliced.result.value, sliced.isWorking.value] };
}

test('a small workspace is answered at once', () => {
  expect(doubling(10).state()).toEqual([2, false]);
});

test('a large one keeps its last result until the next is ready, but never shows that of another file', () => {
  const { workspace, input, state, catchUp } = doubling(1e6);
  expect(state()).toEqual([undefined, true]);
  vi.runAllTimers();
  expect(state()).toEqual([2, false]);
  input.value = 5;
  expect(state()).toEqual([2, true]);
  catchUp();
  expect(state()).toEqual([10, false]);
  workspace.value = workspaceOf(1e6);
  expect(state()).toEqual([undefined, true]);
});

test('a second view of a main harness waits for the frame of the first', () => {
  const frames = new Map();
  vi.stubGlobal('requestAnimationFrame', (call) => (frames.set(call, call), call));
  vi.stubGlobal('cancelAnimationFrame', (call) => frames.delete(call));
  const { input, state, finished } = doubling(50_000, () => true);
  state();
  input.value = 3;
  state();
  vi.runAllTimers();
  expect(state()).toEqual([undefined, true]);
  for (const call of frames.keys()) call();
  vi.runAllTimers();
  expect([state(), finished]).toEqual([[6, false], [3]]);
  vi.unstubAllGlobals();
});

test('work that an edit has overtaken is dropped, and a failure is thrown to the reader', () => {
  const { input, state, finished } = doubling(1e6);
  state();
  input.value = 3;
  vi.runAllTimers();
  expect([state(), finished]).toEqual([[6, false], [3]]);
  input.value = -1;
  state();
  vi.runAllTimers();
  expect(state).toThrow('negative');
});

test('sorting in steps gives what the built-in sort does, ties included', () => {
  const property = fc.property(fc.array(fc.nat(50), { minLength: 2100, maxLength: 2300 }), (keys) => {
    const [items, byKey] = [[...keys.entries()], (a, b) => a[1] - b[1]];
    expect(runTask(sortTask(items, byKey))).toEqual([...items].sort(byKey));
  });
  fc.assert(property, { seed: 4968, numRuns: 2 });
});
