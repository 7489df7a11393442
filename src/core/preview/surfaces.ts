// Triangle meshes. Every shape of the preview is made of rings that are joined into strips.
import { pairs, sum } from '../lists';
import type { Frame } from './frames';

export interface Surface {
  positions: Float32Array;
  normals: Float32Array;
  /** The triangles, anticlockwise as seen from outside. */
  indices: Uint32Array;
  /** The bend radius at each vertex; NaN where it is unknown. */
  bends: Float32Array;
}

export interface Ring {
  frame: Frame & { bend?: number };
  radius: number;
  /** How far along the frame it lies. */
  at?: number;
  /** The angle by which its surface faces along the frame instead of outwards. */
  tilt?: number;
}

/** A ring's outline at radius 1, anticlockwise: each corner's place and normal, sideways and upwards. */
export type RingOutline = readonly (readonly [x: number, y: number, nx: number, ny: number])[];
/** Pairs of a distance along and a radius. */
export type Profile = readonly (readonly [at: number, radius: number])[];

export function round(sides: number): RingOutline {
  return Array.from({ length: sides }, (_, i) => {
    const [x, y] = [Math.cos((2 * Math.PI * i) / sides), Math.sin((2 * Math.PI * i) / sides)];
    return [x, y, x, y];
  });
}
const ROUND = round(12);
export const FINE = round(24);
export const THIN = round(8);

/** Each corner comes twice, for a sharp edge. */
// prettier-ignore
export const rectangle = (x: number, y: number): RingOutline => [
  [x, -y, 1, 0], [x, y, 1, 0], [x, y, 0, 1], [-x, y, 0, 1], [-x, y, -1, 0], [-x, -y, -1, 0], [-x, -y, 0, -1], [x, -y, 0, -1],
];

export function surfaceOf(strips: readonly (readonly Ring[])[], section = ROUND): Surface {
  const sides = section.length;
  const rings = sum(strips.map((strip) => strip.length));
  const [positions, normals] = [new Float32Array(rings * sides * 3), new Float32Array(rings * sides * 3)];
  const bends = new Float32Array(rings * sides);
  const indices = new Uint32Array((rings - strips.length) * sides * 6);
  let [vertex, index] = [0, 0];
  for (const strip of strips) {
    strip.forEach(({ frame, radius, at = 0, tilt = 0 }, i) => {
      const { point, side, up, along, bend = NaN } = frame;
      const [outwards, forwards] = [Math.cos(tilt), Math.sin(tilt)];
      for (let s = 0; s < sides; s++, vertex++) {
        const corner = section[s]!;
        for (let k = 0; k < 3; k++) {
          positions[vertex * 3 + k] = point[k]! + radius * (corner[0] * side[k]! + corner[1] * up[k]!) + at * along[k]!;
          normals[vertex * 3 + k] = outwards * (corner[2] * side[k]! + corner[3] * up[k]!) + forwards * along[k]!;
        }
        bends[vertex] = bend;
        if (i === 0) continue;
        const next = s === sides - 1 ? vertex - s : vertex + 1;
        indices[index] = indices[index + 3] = vertex - sides;
        indices[index + 1] = next - sides;
        indices[index + 2] = indices[index + 4] = next;
        indices[index + 5] = vertex;
        index += 6;
      }
    });
  }
  return { positions, normals, indices, bends };
}

/** A profile turned about the frame's axis, with sharp edges. */
export function turned(frame: Frame, profile: Profile, section = ROUND): Surface {
  const strips = pairs(profile).map(([a, b]) => {
    const tilt = Math.atan2(a[1] - b[1], b[0] - a[0]);
    return [a, b].map(([at, radius]) => ({ frame, at, radius, tilt }));
  });
  return surfaceOf(strips, section);
}

// prettier-ignore
export function box(frame: Frame, from: number, to: number, width: number, height: number): Surface {
  return turned(frame, [[from, 0], [from, 1], [to, 1], [to, 0]], rectangle(width / 2, height / 2));
}

export function ball(frame: Ring['frame'], radius: number): Surface {
  const tilts = [-3, -2, -1, 0, 1, 2, 3].map((sixths) => (sixths * Math.PI) / 6);
  return surfaceOf([
    tilts.map((tilt) => ({ frame, tilt, at: radius * Math.sin(tilt), radius: radius * Math.cos(tilt) })),
  ]);
}

/** A tube whose ends are closed from its outside in to the radius `bore`. */
export function tube(rings: readonly Ring[], bore = 0, section = ROUND): Surface {
  const face = ({ frame, radius }: Ring, sign: number): Ring[] =>
    (sign < 0 ? [bore, radius] : [radius, bore]).map((each) => ({ frame, radius: each, tilt: (sign * Math.PI) / 2 }));
  return surfaceOf([rings, face(rings[0]!, -1), face(rings.at(-1)!, 1)], section);
}

export const ringsOf = (frames: readonly Frame[], radius: number): Ring[] => frames.map((frame) => ({ frame, radius }));

export function joined(surfaces: readonly Surface[]): Surface {
  const vertices = sum(surfaces.map(({ bends }) => bends.length));
  const all = {
    positions: new Float32Array(vertices * 3),
    normals: new Float32Array(vertices * 3),
    bends: new Float32Array(vertices),
    indices: new Uint32Array(sum(surfaces.map(({ indices }) => indices.length))),
  };
  let [vertex, index] = [0, 0];
  for (const { positions, normals, bends, indices } of surfaces) {
    all.positions.set(positions, vertex * 3);
    all.normals.set(normals, vertex * 3);
    all.bends.set(bends, vertex);
    for (let i = 0; i < indices.length; i++) all.indices[index++] = indices[i]! + vertex;
    vertex += bends.length;
  }
  return all;
}
