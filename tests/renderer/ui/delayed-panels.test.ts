// Runs real components and stores on a tree of plain objects, which stands in for the DOM.
import { createPinia } from 'pinia';
import { afterEach, expect, test, vi } from 'vitest';
import { createRenderer, h, nextTick, watch } from 'vue';
import { segmentLengthMm } from '../../../src/core/harness/topology/topology';
import { useDocument } from '../../../src/renderer/document/document';
import { useSelection } from '../../../src/renderer/document/selection';
import { delayedPanels } from '../../../src/renderer/ui/delayed-panels';
import { open } from '../../support/editing';
import { BASIC, harnessXml } from '../../support/fixtures/fixture';

class FakeNode {
  parentElement;
  children = [];
  text = '';
}

class FakeElement extends FakeNode {
  contains(node) {
    return node === this || (!!node && this.contains(node.parentElement));
  }
}

const { createApp } = createRenderer({
  createElement: () => new FakeElement(),
  createText: () => new FakeNode(),
  createComment: () => new FakeNode(),
  setText: (node, text) => (node.text = text),
  setElementText: (node, text) => (node.text = text),
  patchProp: (node, key, _before, value) => (node[key] = value),
  parentNode: (node) => node.parentElement,
  nextSibling: (node) => node.parentElement.children[node.parentElement.children.indexOf(node) + 1],
  insert(node, parent, anchor) {
    parent.children.splice(anchor ? parent.children.indexOf(anchor) : Infinity, 0, node);
    node.parentElement = parent;
  },
  remove: (node) => node.parentElement.children.splice(node.parentElement.children.indexOf(node), 1),
});

const descendants = (node) => node.children.flatMap((child) => [child, ...descendants(child)]);

/** Shows a segment's length, and throws for a deleted segment. */
const Length = {
  props: ['id', 'segment'],
  setup: (props) => () => {
    if (!useDocument().current || !props.segment.exists) throw new Error('rendered for a deleted segment');
    return h('output', { id: props.id }, String(segmentLengthMm(props.segment)));
  },
};

const SeveralRoots = {
  props: ['segment'],
  setup: (props) => () => [h('label'), h(Length, { id: 'field', segment: props.segment })],
};

const Panel = {
  isDelayedPanel: true,
  setup: () => () => {
    const segment = useSelection().element;
    if (!segment) return h('aside', [h('p', { id: 'summary' }, 'Nothing selected')]);
    return h('aside', [h(Length, { id: 'summary', segment }), h('form', [h(SeveralRoots, { segment })])]);
  },
};

const Drawing = {
  setup: () => () => {
    const segment = useDocument().current.workspace.mainFile.byId('S1');
    return h('canvas', { id: 'drawing' }, segment ? String(segmentLengthMm(segment)) : 'Empty');
  },
};

let app;
afterEach(() => {
  app.unmount();
  vi.unstubAllGlobals();
});

/** Opens a file in which S1 is 100 mm long and selected. */
function start({ isSmall = false } = {}) {
  const [frames, listeners, page] = [new Set(), new Map(), { activeElement: null }];
  const errors = [];
  app = createApp({ render: () => h('main', [h(Drawing), h(Panel)]) });
  app.use(createPinia()).use(delayedPanels);
  app.config.errorHandler = (error) => errors.push(error);
  vi.stubGlobal('Element', FakeElement);
  vi.stubGlobal('document', page);
  vi.stubGlobal('requestAnimationFrame', (call) => (frames.add(call), call));
  vi.stubGlobal('cancelAnimationFrame', (call) => frames.delete(call));
  vi.stubGlobal('window', {
    addEventListener: (type, listener) => listeners.set(type, listener),
    removeEventListener: (type) => listeners.delete(type),
  });

  const padding = isSmall ? '' : '<Padding/>'.repeat(20_000);
  const workspace = open(harnessXml(BASIC).replace(/<\/[\w:]+>\s*$/, (end) => padding + end));
  const document = useDocument();
  const setLength = (lengthMm) => document.apply({ op: 'setSegmentLength', segment: 'S1', lengthMm });
  const root = new FakeElement();
  const byId = (id) => descendants(root).find((node) => node.id === id);
  async function frame() {
    for (const call of [...frames]) {
      frames.delete(call);
      call();
    }
    await nextTick();
  }
  document.show(workspace);
  setLength(100);
  listeners.get('keydown')?.();
  useSelection().select(workspace.mainFile.byId('S1'));
  app.mount(root);

  return {
    document,
    errors,
    frames,
    listeners,
    frame,
    setLength: (lengthMm) => (setLength(lengthMm), nextTick()),
    focus: (id) => (page.activeElement = byId(id)),
    shown: () => ['drawing', 'summary', 'field'].map((id) => byId(id)?.text),
  };
}

test('an edit is drawn first, and the panels follow once that frame is on the screen', async () => {
  const { setLength, shown, frame, listeners } = start();
  await setLength(200);
  expect(shown()).toEqual(['200', '100', '100']);
  await frame();
  expect(shown()).toEqual(['200', '100', '100']);
  await frame();
  expect(shown()).toEqual(['200', '200', '200']);
  expect(listeners.size).toBe(0);
});

test('the panels of a small file do not wait', async () => {
  const { setLength, shown, frames } = start({ isSmall: true });
  await setLength(200);
  expect([shown(), frames.size]).toEqual([['200', '200', '200'], 0]);
});

test('further edits do not prolong the wait', async () => {
  const { setLength, shown, frame } = start();
  await setLength(200);
  await frame();
  await setLength(300);
  await frame();
  expect(shown()).toEqual(['300', '300', '300']);
});

test('the field with the focus is never behind', async () => {
  const { setLength, shown, focus } = start();
  focus('field');
  await setLength(200);
  expect(shown()).toEqual(['200', '100', '200']);
});

test.each(['keydown', 'pointerdown', 'beforeinput'])('%s brings the panels up to date at once', async (type) => {
  const { setLength, shown, listeners, frames } = start();
  await setLength(200);
  listeners.get(type)();
  await nextTick();
  expect([shown(), frames.size]).toEqual([['200', '200', '200'], 0]);
});

test('stores do not wait', async () => {
  const { document, setLength } = start();
  const heard = vi.fn();
  watch(() => document.current, heard);
  await setLength(200);
  expect(heard).toHaveBeenCalledOnce();
});

test.each([undefined, 'field'])('nothing renders for a deleted element, with the focus on %s', async (id) => {
  const { document, shown, frame, focus, errors } = start();
  if (id) focus(id);
  document.apply({ op: 'delete', elements: ['S1'] });
  await nextTick();
  expect(useSelection().element).toBeUndefined();
  expect(shown()).toEqual(id ? ['Empty', 'Nothing selected', undefined] : ['Empty', '100', '100']);
  await frame();
  await frame();
  expect([shown(), errors]).toEqual([['Empty', 'Nothing selected', undefined], []]);
});
