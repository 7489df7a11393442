// A point told by a chord, the straight line between two others. Cytoscape gives an edge's bends in this way.
import { add, cross, dot, norm, scale, subtract, unit, type Vector2 } from './vector';

export interface ChordCoordinates {
  /** How far along the chord the point lies, from 0 at its start to 1 at its end. */
  share: number;
  /** The distance beside the chord, to its right where y points downwards. */
  beside: number;
}

/** The chord must have a length. */
export function chordCoordinates(start: Vector2, end: Vector2, point: Vector2): ChordCoordinates {
  const [chord, offset] = [subtract(end, start), subtract(point, start)];
  return { share: dot(chord, offset) / dot(chord, chord), beside: cross(chord, offset) / norm(chord) };
}

export function fromChordCoordinates(start: Vector2, end: Vector2, { share, beside }: ChordCoordinates): Vector2 {
  const chord = subtract(end, start);
  const [dx, dy] = unit(chord);
  return add(add(start, scale(chord, share)), [-dy * beside, dx * beside]);
}
