// What parts look like. The file has no shapes for them, so each kind has a typical one, sized by its bundle and cavities.
import type { Ink } from '../colours';
import { sleeveInkOf } from '../drawing/inks';
import type { SymbolKind } from '../drawing/scene-items';
import { clamp } from '../geometry/vector';
import { shifted, upright, type Frame } from './frames';
import { box, FINE, joined, rectangle, THIN, turned, type Profile, type Surface } from './surfaces';

export interface BodyFit {
  /** The part's place, looking along the bundle. A plugged part looks away from the bundle. */
  frame: Frame;
  /** The radius of the bundle there, with its protections. */
  radius: number;
  cavities: number;
  /** The length of an oriented splice. */
  lengthMm?: number;
}

export type Body = [Ink, Surface][];

const PITCH_MM = 4.5;
const MAX_CAVITIES = 120;

const mirrored = (profile: Profile): Profile => profile.map(([at, radius]) => [-at, radius] as const).reverse();

/** The housing's cavities in rows, and its size around them. */
export function housingOf(cavities: number, radius: number) {
  const count = clamp(cavities, 1, MAX_CAVITIES);
  const rows = count <= 4 ? 1 : Math.max(2, Math.round(Math.sqrt(count / 3)));
  const columns = Math.ceil(count / rows);
  const sideFor = (holes: number): number => Math.max(holes * PITCH_MM + 8, 2 * radius + 4);
  const [width, height] = [sideFor(columns), sideFor(rows)];
  return { count, rows, columns, width, height, length: 22 + Math.min(width, 50) / 3 };
}

// prettier-ignore
function connector({ frame, radius, cavities }: BodyFit, ink: Ink): Body {
  const { count, rows, columns, width, height, length } = housingOf(cavities, radius);
  const shell: Profile = [[0, 0], [0, 0.6], [5, 0.86], [length * 0.55, 0.86], [length * 0.55, 1], [length, 1], [length, 0.9], [length - 2, 0.9], [length - 2, 0]];
  const holes = Array.from({ length: count }, (_, i) => {
    const [column, row] = [(i % columns) - (columns - 1) / 2, Math.floor(i / columns) - (rows - 1) / 2];
    return turned(shifted(frame, column * PITCH_MM, row * PITCH_MM), [[length - 1.5, 1], [length - 1.5, 0]], rectangle(1.3, 1.3));
  });
  const latch = [
    box(shifted(frame, 0, height / 2 + 1.2), length * 0.3, length * 0.9, Math.min(width * 0.45, 10), 2.4),
    box(shifted(frame, 0, height / 2 + 2.2), length * 0.2, length * 0.36, Math.min(width * 0.55, 12), 3.4),
  ];
  return [[ink, joined([turned(frame, shell, rectangle(width / 2, height / 2)), ...latch])], ['outline', joined(holes)]];
}

function component({ frame, radius, cavities }: BodyFit, ink: Ink): Body {
  const { width, height, length } = housingOf(Math.max(cavities, 6), radius);
  const ribs = [-1, 0, 1].map((i) => box(shifted(frame, (i * width) / 3, 0), 9, length + 3, 2, height + 9));
  return [
    [
      ink,
      joined([box(frame, 0, 6, width * 0.7, height * 0.8), box(frame, 6, length + 6, width + 6, height + 6), ...ribs]),
    ],
  ];
}

/** A crimp barrel and an eye. */
// prettier-ignore
function terminal({ frame, radius }: BodyFit, ink: Ink): Body {
  const [barrel, eye] = [radius + 0.8, Math.max(7, radius + 4)];
  return [[ink, joined([
    turned(frame, [[-2, 0], [-2, barrel], [8, barrel], [11, 0.6], [11, 0]]),
    box(frame, 8, 12 + eye * 0.4, eye, 1.2),
    turned(upright(shifted(frame, 0, 0, 12 + eye)), [[-0.7, eye / 2], [-0.7, eye], [0.7, eye], [0.7, eye / 2], [-0.7, eye / 2]]),
  ])]];
}

// prettier-ignore
const band = (frame: Frame, half: number, inner: number, outer: number): Surface =>
  turned(frame, [[-half, inner], [-half, outer], [half, outer], [half, inner]]);

/** A strap round the bundle, on a fir-tree foot. */
// prettier-ignore
function clip({ frame, radius }: BodyFit): Body {
  const foot = upright(shifted(frame, 0, radius));
  const barbs = [8, 11, 14, 17].flatMap((at): Profile => [[at, 2], [at, 4.5]]);
  return [['fixing', joined([
    band(frame, 3, 0, radius + 1.5),
    box(foot, 0, 4, 8, 14),
    turned(foot, [[4, 0], [4, 5], [5.5, 9], [5.5, 2], ...barbs, [21, 0]]),
  ])]];
}

/** Two cones, with a groove for the sheet metal between them. */
// prettier-ignore
function grommet({ frame, radius: r }: BodyFit): Body {
  const half: Profile = [[-22, 0], [-22, r + 2], [-11, r + 2.5], [-5.5, r + 13], [-5, r + 16], [-2.5, r + 16], [-2.5, r + 9]];
  return [['grommet', turned(frame, [...half, ...mirrored(half)], FINE)]];
}

// prettier-ignore
function spliceHalves({ frame, radius, lengthMm = 20 }: BodyFit): [Surface, Surface] {
  const [half, thick] = [Math.max(lengthMm, 4) / 2, Math.max(radius + 2, 4)];
  const side: Profile = [[-half, 0], [-half, radius + 0.6], [-half * 0.65, thick], [-half * 0.06, thick], [-half * 0.06, thick + 0.6], [0, thick + 0.6]];
  return [turned(frame, side), turned(frame, mirrored(side))];
}

// prettier-ignore
function endSplice({ frame, radius }: BodyFit): Body {
  const thick = Math.max(radius + 1.5, 4);
  return [['splice', turned(frame, [[-10, 0], [-10, thick + 0.8], [-4, thick + 0.8], [-2, thick], [9, thick], [12, thick * 0.6], [13, 0]])]];
}

/** `isImplied` is for a part that the file does not place. */
export function bodyOf(kind: SymbolKind, fit: BodyFit, isImplied = false): Body {
  const { frame, radius } = fit;
  const plugInk = isImplied ? 'implied' : 'connector';
  switch (kind) {
    case 'connector':
      return connector(fit, plugInk);
    case 'component':
      return component(fit, plugInk);
    case 'terminal':
      return terminal(fit, plugInk);
    case 'fixing':
      return clip(fit);
    case 'grommet':
      return grommet(fit);
    case 'orientedSplice':
      return spliceHalves(fit).map((half, i) => [i === 0 ? 'left' : 'right', half]);
    case 'inlineSplice':
      return [['splice', joined(spliceHalves(fit))]];
    case 'endSplice':
      return endSplice(fit);
    case 'channel':
      return [['channel', box(frame, -20, 20, 2 * radius + 6, 2 * radius + 6)]];
    case 'tape':
    case 'tube':
    case 'protection':
      return [[sleeveInkOf(kind), band(frame, kind === 'tape' ? 5 : 2, 0, radius + 0.6)]];
    default:
      // prettier-ignore
      return [['other', turned(frame, [[-7, 0], [0, radius + 5], [7, 0]], THIN)]];
  }
}

/** A collar that stands clear of a bundle. */
export const collar = (frame: Frame, radius: number): Surface => band(frame, 0.8, 0, radius + 3);
