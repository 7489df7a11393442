import type { Polyline } from '../geometry/polyline';
import type { Vector, Vector2 } from '../geometry/vector';
import type { PartKind } from '../harness/parts/parts';
import type { Segment } from '../harness/topology/topology';
import type * as V from '../model/classes.generated';
import type { Vec } from '../model/vec';
import type { Member } from '../package/member';
import type { Pose } from './layout/layout';

export interface Thickness {
  /** How many routes pass through. */
  routes: number;
  /** The diameter of the wires, without protections. */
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
  /** Layer 0 lies directly on the bundle. */
  layer: number;
}

export type SymbolKind = Exclude<PartKind, 'splice'> | 'orientedSplice' | 'inlineSplice' | 'endSplice';

/** An OnPoint placement's symbol. An oriented splice's direction points from its left side to its right. */
export interface PartSymbol<P extends Vector = Vector2> extends Pose<P>, Thickness {
  key: string;
  element: Vec<unknown>;
  kind: SymbolKind;
  /** The drawn length of a splice's body. */
  length?: number;
  image?: Member;
  /** For a symbol past the end of a branch, how many others stand before it. Missing if it sits on the bundle. */
  rank?: number;
  location?: Vec<V.Location>;
  /** The file does not place the part, so it is drawn where its wires end. */
  isImplied?: boolean;
  /** The routes give this splice two sides, though the file states none. Its direction points from the first to the second. */
  hasDerivedSides?: boolean;
}

/** A symbol takes its size from the thickest bundle under it. */
export function thicknessOf(bundles: readonly (Thickness | undefined)[]): Thickness {
  const most = (field: keyof Thickness): number => Math.max(0, ...bundles.map((bundle) => bundle?.[field] ?? 0));
  return { routes: most('routes'), diameterMm: most('diameterMm') || undefined };
}

export const PLUGGED_KINDS: SymbolKind[] = ['connector', 'component', 'terminal'];

export interface Sizing {
  /** Pixels for each unit of the layout. */
  zoom: number;
  /** The scale of symbols and line widths: about 1 normally, and smaller in a crowded overview. */
  size: number;
}
