// A wire's two hierarchies, WireElements and WireElementSpecifications, read as one tree.
import { memoByElement } from '../../cache';
import { groupBy, present } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';

export type WireSpecification = Vec<V.WireSpecification>;
type Element = Vec<V.WireElement>;
type ElementSpecification = Vec<V.WireElementSpecification>;

export interface WireTreeNode {
  /** Undefined for an element that only the specifications name. */
  element: Element | undefined;
  specification: ElementSpecification | undefined;
  /** Whether the element names the same specification as its only child, and so adds no layer. */
  isRepeat: boolean;
  children: WireTreeNode[];
}

export interface HierarchyFault {
  isCycle?: true;
  element: Vec<unknown>;
  message: string;
}

export interface WireTree {
  root: WireTreeNode;
  faults: HierarchyFault[];
}

/** Specifications that repeat each other can describe more elements than there is memory for. */
export const MOST_ELEMENTS = 2000;
const MAX_DEPTH = 50;

/** The root and all its descendants, each parent before its children. */
export const flattenTree = <B extends { children: B[] }>(root: B): B[] => [root, ...root.children.flatMap(flattenTree)];

/**
 * Pairs the elements of two descriptions of one wire, each listed from its root. XML ids are local to a file, so names
 * decide, and equal names are paired in order. If neither root finds a partner, the roots are paired with each other.
 */
export function pairByName<T extends { name: string }>(ours: readonly T[], theirs: readonly T[]): Map<T, T> {
  const byName = groupBy(theirs, ({ name }) => name);
  const pairs = new Map<T, T>();
  for (const own of ours) {
    const other = byName.get(own.name)?.shift();
    if (other) pairs.set(own, other);
  }
  const [ourRoot, theirRoot] = [ours[0], theirs[0]];
  if (ourRoot && theirRoot && !pairs.has(ourRoot) && ![...pairs.values()].includes(theirRoot))
    pairs.set(ourRoot, theirRoot);
  return pairs;
}

const specificationOf = (element: Element | undefined) => element?.ref('WireElementSpecification');

const byIndex = (a: Element, b: Element): number => (a.number('Index') ?? 0) - (b.number('Index') ?? 0);

/** VEC 1.1 lists the elements flat. The root is then the one that no other holds. */
function rootAmong(wire: WireSpecification, elements: Element[]): Element | undefined {
  const stated = wire.ref('WireElementSpecification');
  if (elements.length < 2 && wire.file.schema.classNamed('WireElement')!.fields.has('SubWireElement'))
    return elements[0];
  if (stated) return elements.find((each) => specificationOf(each) === stated);
  const held = new Set(elements.flatMap((each) => specificationOf(each)?.refs('SubWireElementSpecification') ?? []));
  return elements.find((each) => !held.has(specificationOf(each)!)) ?? elements[0];
}

export const wireTreeOf = memoByElement((wire: WireSpecification): WireTree => {
  const faults: HierarchyFault[] = [];
  const report = (element: Vec<unknown>, message: string, isCycle = false): void => {
    if (!faults.some((each) => each.message === message))
      faults.push({ element, message, ...(isCycle && { isCycle }) });
  };
  const top = rootAmong(wire, wire.children('WireElement'));
  const unused = wire.children('WireElement').filter((each) => each !== top);
  let count = 0;

  function read(
    element: Element | undefined,
    specification: ElementSpecification | undefined,
    ancestors: Vec<unknown>[],
  ) {
    const node: WireTreeNode = { element, specification, isRepeat: false, children: [] };
    const [here, name] = [element ?? specification ?? wire, (element ?? specification ?? wire).name];
    if (++count > MOST_ELEMENTS || ancestors.length > MAX_DEPTH) {
      report(wire, `The wire has more than ${MOST_ELEMENTS} elements or ${MAX_DEPTH} levels; the rest is left out.`);
      return node;
    }
    const nested = element?.children('SubWireElement').sort(byIndex) ?? [];
    const wanted = specification?.refs('SubWireElementSpecification') ?? [];
    const path = [...ancestors, specification ?? here];
    node.children = nested.map((each) => read(each, specificationOf(each), path));
    if (!specification) report(here, `Element "${name}" has no WireElementSpecification.`);
    const onlyChild = nested.length === 1 ? nested[0] : undefined;
    if (specification && onlyChild && specificationOf(onlyChild) === specification) {
      report(here, `Elements "${name}" and "${onlyChild.name}" name the same specification, so they are one layer.`);
      return { ...node, isRepeat: true };
    }
    for (const each of nested.filter((child) => specification && specificationOf(child))) {
      const index = wanted.indexOf(specificationOf(each)!);
      if (index >= 0) wanted.splice(index, 1);
      else report(each, `Element "${name}" holds "${each.name}", but its specification does not.`);
    }
    for (const missing of wanted) {
      if (path.includes(missing)) report(missing, `Specification "${missing.name}" contains itself.`, true);
      if (path.includes(missing) || count > MOST_ELEMENTS) continue;
      const index = unused.findIndex((each) => specificationOf(each) === missing);
      if (index < 0) report(here, `Specification "${missing.name}" lies in "${name}", but has no WireElement.`);
      node.children.push(read(index < 0 ? undefined : unused.splice(index, 1)[0], missing, path));
    }
    return node;
  }

  const stated = wire.ref('WireElementSpecification');
  const root = read(top, specificationOf(top) ?? stated, []);
  if (!top) report(wire, 'The wire has no root WireElement.');
  else if (stated && root.specification !== stated)
    report(wire, `The root element "${top.name}" does not name the wire's root specification "${stated.name}".`);
  for (let stray = unused.shift(); stray; stray = unused.shift()) {
    report(stray, `Element "${stray.name}" has no place among the wire's specifications.`);
    root.children.push(read(stray, specificationOf(stray), present([root.specification])));
  }
  return { root, faults };
});
