import type { Polyline } from '../geometry/polyline';
import type { Vector, Vector2 } from '../geometry/vector';
import type { PartKind } from '../harness/parts/parts';
import type { Segment } from '../harness/topology/topology';
import type * as V from '../model/classes.generated';
import type { Vec } from '../model/vec';
import type { Member } from '../package/member';
import type { Pose } from './layout';

export interface Thickness {
  /** How many routes pass. */
  routes: number;
  /** Of the wires, without protections. */
  diameterMm?: number;
}

export interface Bundle<P extends Vector = Vector2> extends Thickness {
  segment: Segment;
  line: Polyline<P>;
  lengthMm: number | undefined;
  isBody: boolean;
  isMakeshift: boolean;
}

/** The part of an OnWay placement that lies on one segment. */
export interface Sleeve<P extends Vector = Vector2> {
  key: string;
  element: Vec<unknown>;
  kind: PartKind;
  line: Polyline<P>;
  bundle: Bundle<P>;
  /** 0 lies on the bundle itself. */
  layer: number;
}

export type MarkKind = Exclude<PartKind, 'splice'> | 'orientedSplice' | 'inlineSplice' | 'endSplice';

/** An OnPoint placement's symbol. An oriented splice's direction points from its left side to its right. */
export interface Mark<P extends Vector = Vector2> extends Pose<P>, Thickness {
  key: string;
  element: Vec<unknown>;
  kind: MarkKind;
  /** The drawn length of a splice's body. */
  length?: number;
  image?: Member;
  /** It stands past the end of its branch, after this many others. Undefined if it sits on the bundle. */
  rank?: number;
  location?: Vec<V.Location>;
  /** Not placed in the file; this is where its wires end. */
  isImplied?: boolean;
}

/** A symbol takes its size from the thickest bundle under it. */
export function thicknessOf(bundles: readonly (Thickness | undefined)[]): Thickness {
  const most = (field: keyof Thickness): number => Math.max(0, ...bundles.map((bundle) => bundle?.[field] ?? 0));
  return { routes: most('routes'), diameterMm: most('diameterMm') || undefined };
}

export const PLUGGED: MarkKind[] = ['connector', 'component', 'terminal'];

export interface Sizing {
  /** Pixels for each unit of the layout. */
  zoom: number;
  /** 1 where there is room; smaller in a crowded overview. */
  size: number;
}
