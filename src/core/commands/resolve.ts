// Resolves the names in a command to the elements that they mean.
import { refuse } from '../errors';
import { isTemplate, partOf, partsOf, type Part } from '../harness/parts/parts';
import type { Dimension } from '../harness/placements/dimensions';
import { readSplice, type Contact, type Splice } from '../harness/splices/splices';
import { branchFrom, branchOf, type TopologyBranch } from '../harness/topology/branches';
import { positionAt, positionOn, type Position } from '../harness/topology/positions';
import { endsOf, EPSILON, segmentLengthMm, type Node, type Segment } from '../harness/topology/topology';
import { siblingsOf, wireName, wiresOf, type Wire } from '../harness/wires/wires';
import { groupBy, pushTo } from '../lists';
import type { Classes } from '../model/classes.generated';
import { cachedName, elementsWithAlias } from '../model/names';
import { ofClass, type ClassName, type Vec, type VecFile } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { listed, mm } from '../wording';
import type { LocationInput } from './command';

/** The files in which a command's names are looked up. */
export interface Scope {
  workspace: Workspace;
  files: readonly VecFile[];
}

export function scopeOf(workspace: Workspace, member: string | undefined): Scope {
  if (member === undefined) return { workspace, files: workspace.files };
  return { workspace, files: [workspace.member(member)?.file ?? refuse(`there is no VEC file "${member}"`)] };
}

const withAlias = (files: readonly VecFile[], alias: string): Vec<unknown>[] =>
  files.flatMap((file) => elementsWithAlias(file, alias));

function hasAlias(files: readonly VecFile[], alias: string): (element: Vec<unknown> | undefined) => boolean {
  let found: Set<Vec<unknown> | undefined> | undefined;
  return (element) => (found ??= new Set(withAlias(files, alias))).has(element);
}

const partsWithAlias = ({ files }: Scope, alias: string): Part[] =>
  ofClass(withAlias(files, alias), 'OccurrenceOrUsage').filter((part) => !isTemplate(part));

/** Tries the tests in order, and returns the match of the first one that has any. Refuses if that test has several. */
export function findUnique<T extends Vec<unknown>>(
  { workspace, files }: Scope,
  what: string,
  name: string,
  candidates: readonly T[],
  tests: ((candidate: T) => boolean)[] = [
    (each) => each.id === name,
    (each) => cachedName(each) === name,
    hasAlias(files, name),
  ],
): T | undefined {
  for (const test of tests) {
    const matches = candidates.filter(test);
    if (matches.length === 1) return matches[0];
    if (matches.length === 0) continue;
    const ids = matches.map((each) => {
      const own = each.name === name || each.name === each.id ? each.id : `${each.id} ("${each.name}")`;
      return files.length > 1 ? `${own} in ${workspace.pathOf(each.file)}` : own;
    });
    const hint = matches.every((each) => each.file === matches[0]!.file) ? 'its XML id' : 'its XML id and "member"';
    refuse(`"${name}" names ${matches.length} ${what}s: ${listed(ids, 20)}. Choose one by ${hint}`);
  }
  return undefined;
}

/** An XML id counts before a name, so where one matches, no other element need be read. */
function candidates<C extends ClassName>({ files }: Scope, className: C, name: string): Vec<Classes[C]>[] {
  const byId = files.flatMap((file) => file.byId(name)?.as(className) ?? []);
  return byId.length > 0 ? byId : files.flatMap((file) => file.all(className));
}

export function resolveSegment(scope: Scope, name: string): Segment {
  return (
    findUnique(scope, 'segment', name, candidates(scope, 'TopologySegment', name)) ??
    refuse(`there is no segment "${name}"`)
  );
}

export function resolveNode(scope: Scope, name: string): Node {
  return (
    findUnique(scope, 'node', name, candidates(scope, 'TopologyNode', name)) ?? refuse(`there is no node "${name}"`)
  );
}

export function resolveDimension(scope: Scope, name: string): Dimension {
  const dimensions = scope.files.flatMap((file) => file.all('Dimension'));
  return findUnique(scope, 'dimension', name, dimensions) ?? refuse(`there is no dimension "${name}"`);
}

/** An alias counts only where no part has the name itself. */
function partsNamed(scope: Scope, name: string): Part[] {
  const named = scope.files.flatMap(partsOf).filter((part) => part.id === name || cachedName(part) === name);
  return named.length > 0 ? named : partsWithAlias(scope, name);
}

/** Among parts of one name, those that pass `fits` come first. */
export function findAnyPart(scope: Scope, name: string, fits: (part: Part) => boolean = () => true): Part | undefined {
  const named = partsNamed(scope, name);
  return findUnique(scope, 'part', name, named.filter(fits)) ?? findUnique(scope, 'part', name, named);
}

export function resolvePart(scope: Scope, name: string): Part {
  return findAnyPart(scope, name) ?? refuse(`there is no part "${name}"`);
}

/** Like `findAnyPart` for each name, with at most one pass over the parts. */
export function resolveParts(scope: Scope, names: readonly string[], fits: (part: Part) => boolean): Part[] {
  let byName: Map<string, Part[]> | undefined;
  return names.map((name) => {
    const byId = scope.files
      .flatMap((file) => file.byId(name)?.as('OccurrenceOrUsage') ?? [])
      .filter((part) => !isTemplate(part));
    const named =
      byId.length > 0
        ? byId
        : ((byName ??= groupBy(scope.files.flatMap(partsOf), cachedName)).get(name) ?? partsWithAlias(scope, name));
    const found = findUnique(scope, 'part', name, named.filter(fits)) ?? findUnique(scope, 'part', name, named);
    return found ?? refuse(`there is no part "${name}"`);
  });
}

/** Finds a node, a segment, a part or a dimension. A wire that is alone in its cable stands for that part. */
export function resolveElement(scope: Scope, name: string): Vec<unknown> {
  const isKind = (each: Vec<unknown>): boolean =>
    !!(each.as('TopologyNode') ?? each.as('TopologySegment') ?? each.as('Dimension')) ||
    (each.is('OccurrenceOrUsage') && !isTemplate(each));
  const allIn = (file: VecFile): Vec<unknown>[] => [
    ...file.all('TopologyNode'),
    ...file.all('TopologySegment'),
    ...partsOf(file),
    ...file.all('Dimension'),
  ];
  const byId = scope.files.flatMap((file) => file.allWithId(name)).filter(isKind);
  const found = findUnique(scope, 'element', name, byId.length > 0 ? byId : scope.files.flatMap(allIn));
  if (found) return found;
  const wire =
    findUnique(scope, 'wire', name, scope.files.flatMap(wiresOf)) ??
    refuse(`there is no node, segment, part, wire or dimension "${name}"`);
  return siblingsOf(wire).length === 1 ? partOf(wire)! : wire;
}

/** Narrows the scope to the element's file, since all elements of one command must be in the same file. */
export function scopeAround(scope: Scope, element: Vec<unknown>): Scope {
  return { ...scope, files: [element.file] };
}

export function knownLength(segment: Segment): number {
  return segmentLengthMm(segment) ?? refuse(`segment "${segment.name}" has no length, so no offset on it can be found`);
}

export function checkOffset(segment: Segment, offsetMm: number): void {
  const length = knownLength(segment);
  if (offsetMm < -EPSILON || offsetMm > length + EPSILON) {
    refuse(`the offset ${mm(offsetMm, 6)} is off segment "${segment.name}", which is ${mm(length, 6)} long`);
  }
}

export function resolvePosition(scope: Scope, at: LocationInput): Position {
  if ('node' in at) return positionAt(resolveNode(scope, at.node));
  const segment = resolveSegment(scope, at.segment);
  checkOffset(segment, at.offsetMm);
  return positionOn(segment, at.anchor === 'end' ? knownLength(segment) - at.offsetMm : at.offsetMm);
}

/** The splice of that name, else any other part of that name. */
export function findSpliceOrPart(scope: Scope, name: string): Part | undefined {
  const parts = partsNamed(scope, name);
  const splices = parts.filter((part) => readSplice(part));
  return splices.length > 0 ? findUnique(scope, 'splice', name, splices) : parts[0];
}

export function resolveSplice(scope: Scope, name: string): Splice {
  const part = findSpliceOrPart(scope, name) ?? refuse(`there is no splice "${name}"`);
  return readSplice(part) ?? refuse(`"${name}" is not a splice`);
}

export function resolveWire(scope: Scope, name: string, among = scope.files.flatMap(wiresOf)): Wire {
  const isAliased = hasAlias(scope.files, name);
  const wire = findUnique(scope, 'wire', name, among, [
    (each) => each.id === name || (partOf(each)?.id === name && siblingsOf(each).length === 1),
    (each) => wireName(each) === name,
    (each) => each.name === name || partOf(each)?.name === name || partOf(each)?.id === name,
    (each) => isAliased(partOf(each)),
  ]);
  return wire ?? refuse(`there is no wire "${name}"`);
}

export function resolveContact(scope: Scope, spliceName: string, name: string): { splice: Splice; contact: Contact } {
  const splice = resolveSplice(scope, spliceName);
  const wire = resolveWire(scopeAround(scope, splice.part), name);
  const contact = splice.contacts.find((each) => each.wire === wire);
  return { splice, contact: contact ?? refuse(`wire "${name}" does not end in splice "${splice.name}"`) };
}

/** Looks each name up among the wires that could have it, so that a long list stays quick. */
export function resolveWires(scope: Scope, names: readonly string[]): Wire[] {
  const candidates = new Map<string | undefined, Wire[]>();
  for (const wire of scope.files.flatMap(wiresOf)) {
    for (const key of new Set([wire.id, wire.name, wireName(wire), partOf(wire)?.id, partOf(wire)?.name]))
      pushTo(candidates, key, wire);
  }
  return names.map((name) =>
    resolveWire(
      scope,
      name,
      candidates.get(name) ?? partsWithAlias(scope, name).flatMap((part) => candidates.get(part.id) ?? []),
    ),
  );
}

/** The branch that leaves `root` by the segment, or else the smaller of the two that begin with it. */
export function resolveBranch(segment: Segment, root?: Node): TopologyBranch {
  if (root && !endsOf(segment).includes(root)) refuse(`node "${root.name}" is no end of segment "${segment.name}"`);
  return (
    (root ? branchFrom(root, segment) : branchOf(segment)) ??
    refuse(`segment "${segment.name}" is part of a loop, so no branch begins with it`)
  );
}
