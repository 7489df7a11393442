// What a wire is made of: each element's kind, colours and size.
import { memoByElement } from '../../cache';
import { packCircles, quickPacking } from '../../geometry/packing';
import { present, sum } from '../../lists';
import type * as V from '../../model/classes.generated';
import { areaMm2, lengthMm, roundOff } from '../../model/units';
import type { Vec } from '../../model/vec';
import { coloursOfInsulation, type Colour } from '../parts/colours';
import { wireTreeOf, type WireTreeNode, type WireSpecification } from './wire-tree';
import type { Wire } from './wires';

/** What a wire element is, judged by its outermost layer. */
export type ElementKind = 'core' | 'shield' | 'sheath' | 'twist' | 'ribbon' | 'filler' | 'group';

export interface WireLayer {
  material: 'conductor' | 'braid' | 'foil' | 'insulation' | 'filler' | 'none';
  widthMm: number;
  /** The height equals the width unless the layer is flat or elliptical. */
  heightMm: number;
}

export interface BuildNode extends Omit<WireTreeNode, 'children'> {
  name: string;
  kind: ElementKind;
  /** The colours of the insulation: the base colour, then the stripes. */
  colours: Colour[];
  areaMm2: number | undefined;
  /** The diameter of the enclosing circle. It is unknown if the file gives neither a size nor an area. */
  diameterMm: number | undefined;
  isEstimated: boolean;
  /** Whether the stated size is too small for the elements inside, or for a solid conductor of the stated area. */
  isOverfull: boolean;
  /** A flat element with a stated size is rectangular. A circle and a row of cores are rounded. */
  shape: 'rounded' | 'elliptical' | 'rectangular';
  /** The layers from the inside outwards. A bare group has one layer, whose material is "none". */
  layers: WireLayer[];
  /** The element's centre, relative to its parent's centre. */
  x: number;
  y: number;
  children: BuildNode[];
  /** The element's use in the harness. Only `cableBuild` sets it. */
  wire?: Wire;
}

// These estimates are within 0.15 mm for thin-wall vehicle wire from 0.35 to 6 mm². They are listed in docs/wires.md.
const strandedMm = (area: number): number => 1.3 * Math.sqrt(area);
const coreWallMm = (conductor: number): number => 0.25 + 0.1 * conductor;
const sheathWallMm = (inner: number): number => 0.4 + 0.04 * inner;
const SHIELD_WALL_MM = { braid: 0.25, foil: 0.05 };

const positive = (value: number | undefined): number | undefined => (value && value > 0 ? value : undefined);
const positiveMm = (value: Vec<V.NumericalValue> | undefined): number | undefined => positive(lengthMm(value));

/** Files from KBL give bare twisted cores an insulation whose colour is "/NULL". */
export function sheathOf(specification: WireTreeNode['specification']): Vec<V.InsulationSpecification> | undefined {
  const insulation = specification?.ref('InsulationSpecification');
  const isNone = insulation?.child('BaseColor')?.texts('Key')[0] === '/NULL' && !insulation.child('Thickness');
  return isNone ? undefined : insulation;
}

function kindOfElement({ specification, children, isRepeat }: WireTreeNode): ElementKind {
  const conductor = specification?.ref('ConductorSpecification');
  if (isRepeat || !specification) return 'group';
  if (specification.ref('FillerSpecification')) return 'filler';
  if (children.length === 0) return conductor?.is('ShieldSpecification') ? 'shield' : 'core';
  if (positiveMm(specification.child('GridSpacing'))) return 'ribbon';
  if (sheathOf(specification)) return 'sheath';
  if (conductor) return 'shield';
  return /twist|drill/i.test(specification.ref('WireGroupSpecification')?.text('GroupType') ?? '') ? 'twist' : 'group';
}

/** KBL lists a shield beside the cores that it surrounds. */
const isShieldAroundSiblings = (node: BuildNode): boolean => node.kind === 'shield' && node.children.length === 0;

/** Places the children, and gives the width and height that they take. */
function arrange(specification: WireTreeNode['specification'], children: BuildNode[]): [number, number] | undefined {
  const inner = children.filter((each) => !isShieldAroundSiblings(each) && each.diameterMm);
  if (inner.length === 0) return undefined;
  const diameters = inner.map((each) => each.diameterMm!);
  const pitch = positiveMm(specification?.child('GridSpacing'));
  if (pitch || (specification?.text('Shape') === 'Flat' && inner.length > 1)) {
    const centres = diameters.map((d, i) => (pitch ? i * pitch : sum(diameters.slice(0, i)) + d / 2));
    const [from, to] = [centres[0]! - diameters[0]! / 2, centres.at(-1)! + diameters.at(-1)! / 2];
    inner.forEach((each, i) => (each.x = roundOff(centres[i]! - (from + to) / 2)));
    return [to - from, Math.max(...diameters)];
  }
  if (inner.length === 1) return [inner[0]!.layers.at(-1)!.widthMm, inner[0]!.layers.at(-1)!.heightMm];
  const packing = inner.length <= 8 ? packCircles(diameters) : quickPacking(diameters);
  inner.forEach((each, i) => Object.assign(each, { x: packing.circles[i]!.x, y: packing.circles[i]!.y }));
  return [packing.diameter, packing.diameter];
}

function statedSize(specification: WireTreeNode['specification']): [number, number] | undefined {
  const [width, height] = (['Width', 'Height'] as const).map((each) =>
    positiveMm(specification?.child('Size')?.child(each)),
  );
  const diameter =
    positiveMm(specification?.child('OutsideDiameter')) ??
    positiveMm(specification?.ref('FillerSpecification')?.child('Diameter'));
  const isRound = !width || !height || (diameter && (specification?.text('Shape') ?? 'Circular') === 'Circular');
  return isRound ? (diameter ? [diameter, diameter] : undefined) : [width, height];
}

/** Sets the node's layers and size. `inside` is the width and height of what the node encloses. */
function measure(node: BuildNode, inside: [number, number] | undefined, isSingleWire: boolean): void {
  const specification = node.isRepeat ? undefined : node.specification;
  const conductor = specification?.ref('ConductorSpecification');
  const insulation = specification?.ref('InsulationSpecification');
  const stated = statedSize(specification);
  const layers: WireLayer[] = [];
  let [width, height] = inside ?? [0, 0];
  let isEstimated = node.children.some((each) => each.isEstimated || !each.diameterMm);
  const add = (material: WireLayer['material'], wall: number | undefined, usual: number): void => {
    isEstimated ||= wall === undefined;
    [width, height] = [width + 2 * (wall ?? usual), height + 2 * (wall ?? usual)];
    layers.push({ material, widthMm: width, heightMm: height });
  };

  if (node.kind === 'filler') add('filler', 0, 0);
  else if (node.kind === 'core') {
    const own = positiveMm(conductor?.as('CoreSpecification')?.child('OutsideDiameter'));
    const wall = positiveMm(insulation?.child('Thickness'));
    const usual = node.areaMm2 ? strandedMm(node.areaMm2) : wall && stated ? stated[1] - 2 * wall : 0;
    if (own ?? usual > 0) add('conductor', own && own / 2, usual / 2);
    // A wire on its own is insulated, even where the file says nothing of that.
    const isCovered = insulation ?? (stated ? stated[1] > 1.2 * width : isSingleWire);
    if (isCovered && (width > 0 || stated)) add('insulation', wall, coreWallMm(width));
  } else if (inside ?? stated) {
    const material = conductor?.text('Type') === 'Foil' ? 'foil' : 'braid';
    // Without this empty layer, the gaps between the elements would be drawn as part of the layer around them.
    if (
      isShieldAroundSiblings(node) ? inside : node.children.filter((each) => !isShieldAroundSiblings(each)).length > 1
    )
      add('none', 0, 0);
    if (conductor) add(material, undefined, SHIELD_WALL_MM[material]);
    const sheath = sheathOf(specification);
    if (sheath) add('insulation', positiveMm(sheath.child('Thickness')), sheathWallMm(height));
    if (layers.length === 0) add('none', 0, 0);
  }

  node.isOverfull = !!stated && !!inside && (stated[0] < inside[0] - 0.005 || stated[1] < inside[1] - 0.005);
  if (stated && node.kind === 'core')
    node.isOverfull = (node.areaMm2 ?? 0) > stated[0] * stated[1] * (stated[0] === stated[1] ? Math.PI / 4 : 1) * 1.02;
  const usesStatedSize = stated && !(node.isOverfull && isShieldAroundSiblings(node));
  if (usesStatedSize) [width, height] = stated;
  if (width === 0) return;
  node.layers = layers.map((layer, i) => {
    const isOuter = i === layers.length - 1;
    const fit = (own: number, outer: number): number => roundOff(isOuter ? outer : own < outer ? own : outer * 0.9);
    const isFlatCore = layer.material === 'conductor' && width !== height;
    const heightMm = fit(layer.heightMm, height);
    return {
      ...layer,
      widthMm: isFlatCore ? roundOff(width - height + heightMm) : fit(layer.widthMm, width),
      heightMm,
    };
  });
  node.isEstimated = !usesStatedSize && isEstimated;
  node.diameterMm = roundOff(
    usesStatedSize && node.shape === 'rectangular' ? Math.hypot(width, height) : Math.max(width, height),
  );
}

function shapeOf(specification: WireTreeNode['specification']): BuildNode['shape'] {
  const shape = specification?.text('Shape');
  if (shape === 'Elliptical') return 'elliptical';
  return shape === 'Flat' && specification?.child('Size') ? 'rectangular' : 'rounded';
}

function nodeOf(treeNode: WireTreeNode, isSingleWire: boolean): BuildNode {
  const { element, specification, isRepeat } = treeNode;
  const own = isRepeat ? undefined : specification;
  const node: BuildNode = {
    ...treeNode,
    name: (element ?? specification)?.name ?? 'Wire',
    kind: kindOfElement(treeNode),
    colours: coloursOfInsulation(own?.ref('InsulationSpecification')),
    areaMm2: positive(areaMm2(own?.ref('ConductorSpecification')?.child('CrossSectionArea'))),
    diameterMm: undefined,
    isEstimated: false,
    isOverfull: false,
    shape: shapeOf(own),
    layers: [],
    x: 0,
    y: 0,
    children: treeNode.children.map((child) => nodeOf(child, false)),
  };
  let inside = arrange(own, node.children);
  for (const shield of node.children.filter(isShieldAroundSiblings)) {
    measure(shield, inside, false);
    const outer = shield.layers.at(-1);
    inside = outer ? [outer.widthMm, outer.heightMm] : inside;
  }
  measure(node, inside, isSingleWire);
  return node;
}

export const buildOf = memoByElement((wire: WireSpecification): BuildNode => nodeOf(wireTreeOf(wire).root, true));

/** The largest that any of its elements states. */
export function minBendRadiusOf(node: BuildNode): number | undefined {
  const radii = present([
    positiveMm(node.specification?.child('MinBendRadiusStatic')),
    ...node.children.map(minBendRadiusOf),
  ]);
  return radii.length > 0 ? Math.max(...radii) : undefined;
}
