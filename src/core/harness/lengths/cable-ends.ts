// A cable after cutting and stripping: where each element stops, and how long that leaves it.
import { present, sum, sumIfKnown } from '../../lists';
import type * as V from '../../model/classes.generated';
import { lengthMm, roundOff } from '../../model/units';
import type { Vec, VecFile } from '../../model/vec';
import type { Workspace } from '../../package/workspace';
import { mm } from '../../wording';
import { EPSILON } from '../topology/topology';
import { cableBuild, cableOf } from '../wires/cables';
import type { BuildNode } from '../wires/wire-build';
import { flattenTree } from '../wires/wire-tree';
import { isFree, outerEndsOf, siblingsOf, wireEndsOf, wireName, type Wire, type WireEnd } from '../wires/wires';
import { cableCutOf, cutLengthOf, isCutWithCable, statedWireLengthMm } from './cut-length';

export interface EndMeasures {
  end: WireEnd | undefined;
  /** How far the element is cut back, from the end of the whole cable. */
  cutBackMm: number | undefined;
  /** How much insulation is stripped, from the element's end after the cut-back. */
  strippingMm: number | undefined;
  /** How far the stripped insulation is pulled, if it stays on the wire. */
  pullbackMm: number | undefined;
}

export interface ElementEnds {
  name: string;
  node: BuildNode;
  /** Undefined if the harness does not list the element. */
  wire: Wire | undefined;
  sides: [EndMeasures, EndMeasures];
  /** Contacts between the ends, such as insulation displacement ones, in order. */
  taps: (EndMeasures & { end: WireEnd; position: number })[];
  isOutermost: boolean;
  conducts: boolean;
  insulates: boolean;
  /** The remaining length of the conductor or, for an element without one, of the insulation. */
  ownMm: number | undefined;
  /** The remaining length of the insulation. */
  insulationMm: number | undefined;
  warnings: string[];
  children: ElementEnds[];
}

export interface CableEnds {
  overallMm: number | undefined;
  /** Which length `overallMm` is. */
  basis: string;
  root: ElementEnds;
}

export const hasEndMeasures = (file: VecFile): boolean =>
  !!file.schema.classNamed('WireEnd')?.fields.has('CutBackLength');

export const hasPullback = (file: VecFile): boolean =>
  !!file.schema.classNamed('WireEnd')?.fields.has('InsulationPullbackLength');

export const whyNoEndMeasures = (file: VecFile): string =>
  `cut-back and stripping lengths came with VEC 2.1, and this file is VEC ${file.schema.version}`;

/** The reason why the element cannot have this measure, or undefined if it can. */
export function whyMeasureDoesNotApply(element: ElementEnds, measure: 'cutBackMm' | 'strippingMm'): string | undefined {
  if (measure === 'strippingMm') return element.insulates ? undefined : `"${element.name}" has no insulation to strip`;
  if (element.isOutermost) return `"${element.name}" is the outermost element, from whose ends a cut-back counts`;
  return element.insulates && !element.conducts
    ? `"${element.name}" has no conductor to cut back; strip it`
    : undefined;
}

const positionOnWire = (end: WireEnd): number => end.number('PositionOnWire') ?? 0;
const isTap = (end: WireEnd): boolean => positionOnWire(end) > 0 && positionOnWire(end) < 1;

function measuresOf<E extends WireEnd | undefined>(end: E): EndMeasures & { end: E } {
  return {
    end,
    cutBackMm: lengthMm(end?.child('CutBackLength')),
    strippingMm: lengthMm(end?.child('StrippingLength')),
    pullbackMm: lengthMm(end?.child('InsulationPullbackLength')),
  };
}

/** A measure that is not stated takes nothing off. A measure that cannot be read makes the result unknown. */
function shortened(length: number | undefined, values: (Vec<V.NumericalValue> | undefined)[]): number | undefined {
  const taken = sumIfKnown(present(values).map(lengthMm));
  return length === undefined || taken === undefined ? undefined : roundOff(length - taken);
}

function overallOf(workspace: Workspace, wire: Wire, outer: Wire | undefined): [number | undefined, string] {
  const { cutMm, routedMm } = cableCutOf(workspace, wire);
  const choices: [number | undefined, string][] = [
    [cutMm, 'cut length'],
    [outer && statedWireLengthMm(outer, 'Production'), 'stated Production length'],
    [routedMm, 'routed length, without add-ons'],
    [outer && statedWireLengthMm(outer, 'DMU'), 'stated DMU length'],
  ];
  return choices.find(([length]) => length) ?? [undefined, 'overall length'];
}

/** The total length that cut-back and stripping take off at both ends. */
export const removedMm = ({ sides }: ElementEnds): number =>
  sum(present(sides.flatMap((side) => [side.cutBackMm, side.strippingMm])));

const hasNegativeMeasure = ({ cutBackMm = 0, strippingMm = 0, pullbackMm = 0 }: EndMeasures): boolean =>
  cutBackMm < 0 || strippingMm < 0 || pullbackMm < 0;

const isPulledTooFar = ({ strippingMm = 0, pullbackMm = 0 }: EndMeasures): boolean =>
  pullbackMm > 0 && !(pullbackMm < strippingMm);

function elementEnds(
  workspace: Workspace,
  node: BuildNode,
  wire: Wire | undefined,
  overallMm: number | undefined,
): Omit<ElementEnds, 'isOutermost' | 'children'> {
  const outer = wire ? outerEndsOf(wire).map((end) => (end && !isTap(end) ? end : undefined)) : [undefined, undefined];
  const sides: ElementEnds['sides'] = [measuresOf(outer[0]), measuresOf(outer[1])];
  const taps = (wire ? wireEndsOf(wire) : [])
    .filter(isTap)
    .map((end) => ({ ...measuresOf(end), position: positionOnWire(end) }));
  const conducts = node.kind === 'core' || !!node.specification?.ref('ConductorSpecification');
  const insulates = node.kind === 'core' || !!node.specification?.ref('InsulationSpecification');
  const leftMm = shortened(
    overallMm,
    outer.map((end) => end?.child('CutBackLength')),
  );
  const insulationMm = insulates
    ? shortened(
        leftMm,
        outer.map((end) => end?.child('StrippingLength')),
      )
    : undefined;
  const ownMm = insulates && !conducts ? insulationMm : leftMm;

  const name =
    (wire &&
      (siblingsOf(wire).length === 1 && node.children.length === 0 ? wireName(wire) : wire.text('Identification'))) ??
    node.name;
  const isConnectedAtBothEnds = wire && !isCutWithCable(wire) && !outer.some(isFree);
  const neededMm = isConnectedAtBothEnds ? cutLengthOf(workspace, wire).calculatedMm : undefined;
  const isCutBack = sides.some((side) => side.cutBackMm);
  const shortestMm = insulationMm ?? leftMm;
  const warnings = present([
    shortestMm !== undefined && shortestMm <= 0
      ? `The measures of "${name}" take off more than its length.`
      : undefined,
    isCutBack && leftMm !== undefined && neededMm !== undefined && leftMm < neededMm - EPSILON
      ? `"${name}" is cut back to ${mm(leftMm)}, but its route and add-ons need ${mm(neededMm)}.`
      : undefined,
    sides.some(hasNegativeMeasure) ? `A measure of "${name}" is negative.` : undefined,
    sides.some(isPulledTooFar) ? `The pull-back of "${name}" is not shorter than its stripping length.` : undefined,
    overallMm !== undefined && (insulates ? insulationMm : leftMm) === undefined
      ? `A measure of "${name}" is no length.`
      : undefined,
  ]);
  return { name, node, wire, sides, taps, conducts, insulates, ownMm, insulationMm, warnings };
}

/** Replaces an element that only repeats the one inside it by that inner element. */
function withoutRepeat(node: BuildNode): BuildNode {
  const [inner] = node.children;
  return node.isRepeat && inner ? withoutRepeat({ ...inner, wire: inner.wire ?? node.wire }) : node;
}

export function cableEndsOf(workspace: Workspace, wire: Wire): CableEnds | undefined {
  const cable = cableOf(wire);
  const build = cableBuild(workspace, cable);
  if (!build) return undefined;
  const top = withoutRepeat(build);
  const [overallMm, basis] = overallOf(workspace, wire, build.wire ?? top.wire);
  function read(node: BuildNode): ElementEnds[] {
    const element = node.wire?.ref('ReferencedWireElement');
    // A core that was cut for a splice is several pieces, each with a length and two ends of its own.
    const pieces = cable.wires.filter((each) => element && each.ref('ReferencedWireElement') === element);
    const children = node.children.map(withoutRepeat).flatMap(read);
    const isOutermost = node === top;
    if (pieces.length < 2 || isOutermost)
      return [{ ...elementEnds(workspace, node, node.wire, overallMm), isOutermost, children }];
    return pieces.map((piece, i) => ({
      ...elementEnds(workspace, node, piece, cutLengthOf(workspace, piece).cutMm),
      isOutermost,
      children: i === 0 ? children : [],
    }));
  }
  return { overallMm, basis, root: read(top)[0]! };
}

export const allElementEnds = (ends: CableEnds | undefined): ElementEnds[] => (ends ? flattenTree(ends.root) : []);
