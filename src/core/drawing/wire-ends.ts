// Both ends of a cable in a lengthwise section, broken in the middle. Lengths are to scale; thicknesses are not.
import { allElementEnds, type CableEnds, type ElementEnds } from '../harness/lengths/cable-ends';
import { MATERIAL_COLOURS } from '../harness/wires/cross-section';
import { figure } from '../wording';

export interface Band {
  x: number;
  y: number;
  width: number;
  height: number;
  /** Missing for a twist or a group, which has no material. */
  css: string | undefined;
  stripes: string[];
}

export interface EndMeasure {
  from: number;
  to: number;
  y: number;
  text: string;
  textX: number;
  anchor: 'start' | 'middle' | 'end';
}

export interface EndsDrawing {
  width: number;
  height: number;
  /** Where the whole cable ends, and where the picture breaks it. */
  edges: [number, number];
  gap: [number, number];
  perMm: number;
  bands: Band[];
  measures: EndMeasure[];
  names: { y: number; text: string }[];
  taps: { x: number; y: number; position: number }[];
}

const [WIDTH, MARGIN, GAP] = [300, 18, 10];
/** Each side shows this much, of which the measures may take `REACH`; the rest is for names. */
const [SIDE, REACH] = [WIDTH / 2 - MARGIN - GAP / 2, 92];
const [LABEL, CORE, STRANDS, WALL, SPACE, LETTER] = [15, 10, 5, 4, 2, 5.6];

export function drawEnds(ends: CableEnds): EndsDrawing {
  const all = allElementEnds(ends);
  const drawn = (value: number | undefined): number => Math.max(value ?? 0, 0);
  const reaches = all.flatMap(({ sides }) => sides.map((side) => drawn(side.cutBackMm) + drawn(side.strippingMm)));
  const perMm = REACH / Math.max(20, ...reaches);
  const xAt = (side: number, offset: number): number => (side === 0 ? MARGIN + offset : WIDTH - MARGIN - offset);
  const drawing: EndsDrawing = {
    width: WIDTH,
    height: 0,
    edges: [xAt(0, 0), xAt(1, 0)],
    gap: [xAt(0, SIDE), xAt(1, SIDE)],
    perMm,
    bands: [],
    measures: [],
    names: [],
    taps: [],
  };

  function band(
    { sides }: ElementEnds,
    isStripped: boolean,
    y: number,
    height: number,
    [css, ...stripes]: string[],
  ): void {
    sides.forEach(({ cutBackMm, strippingMm }, side) => {
      const offset = (drawn(cutBackMm) + (isStripped ? drawn(strippingMm) : 0)) * perMm;
      drawing.bands.push({
        x: Math.min(xAt(side, offset), xAt(side, SIDE)),
        y,
        width: SIDE - offset,
        height,
        css,
        stripes,
      });
    });
  }

  /** A figure that does not fit stands outside a cut-back and inside a stripping, so that the two never meet. */
  function addMeasure(side: number, startMm: number, lengthMm: number, y: number, isOuter: boolean): void {
    if (lengthMm <= 0) return;
    const [from, to, text] = [xAt(side, startMm * perMm), xAt(side, (startMm + lengthMm) * perMm), figure(lengthMm)];
    const isLeftwards = isOuter === (side === 0);
    const fits = lengthMm * perMm >= text.length * LETTER;
    const textX = fits ? (from + to) / 2 : (isOuter ? from : to) + (isLeftwards ? -2 : 2);
    drawing.measures.push({ from, to, y, text, textX, anchor: fits ? 'middle' : isLeftwards ? 'end' : 'start' });
  }

  /** Draws an element with its children, and returns the y below it. */
  function draw(element: ElementEnds, top: number): number {
    const { node, conducts, insulates, children, taps } = element;
    let y = top + LABEL;
    drawing.names.push({ y: y - 4, text: element.name.length > 12 ? `${element.name.slice(0, 11)}…` : element.name });
    element.sides.forEach(({ cutBackMm, strippingMm }, side) => {
      addMeasure(side, 0, drawn(cutBackMm), y - 3, true);
      addMeasure(side, drawn(cutBackMm), drawn(strippingMm), y - 3, false);
    });
    taps.forEach(({ position }, i) =>
      drawing.taps.push({
        x: WIDTH / 2 + (i - (taps.length - 1) / 2) * Math.min(14, 70 / taps.length),
        y: y + (children.length > 0 ? WALL : CORE) / 2,
        position,
      }),
    );

    const colours =
      node.colours.length > 0
        ? node.colours.map(({ css }) => css ?? MATERIAL_COLOURS.insulation)
        : [MATERIAL_COLOURS.insulation];
    const screen = node.layers.some(({ material }) => material === 'foil') ? 'foil' : 'braid';
    const metal = [MATERIAL_COLOURS[node.kind === 'core' ? 'conductor' : node.kind === 'filler' ? 'filler' : screen]];
    if (children.length === 0) {
      const isBare =
        !insulates || (node.layers.length > 0 && node.layers.every(({ material }) => material !== 'insulation'));
      band(element, false, y + (CORE - STRANDS) / 2, STRANDS, metal);
      if (!isBare) band(element, true, y, CORE, colours);
      return y + CORE + SPACE;
    }
    const walls = [
      ...(insulates ? [{ css: colours, isStripped: true }] : []),
      ...(conducts ? [{ css: metal, isStripped: false }] : []),
    ];
    const addWalls = (order: typeof walls): void => {
      for (const { css, isStripped } of order.length > 0 ? order : [{ css: [], isStripped: false }]) {
        band(element, isStripped, y, WALL, css);
        y += WALL;
      }
    };
    addWalls(walls);
    for (const child of children) y = draw(child, y);
    addWalls([...walls].reverse());
    return y + SPACE;
  }

  drawing.height = draw(ends.root, 2) + 2;
  return drawing;
}
