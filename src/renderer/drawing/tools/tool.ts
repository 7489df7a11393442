// What every tool of the drawing implements. Each tool is one file in this folder, and is listed in `index.ts`.
import type { NearPosition } from '../../../core/drawing/picking';
import type { Scene } from '../../../core/drawing/scene';
import type { PartSymbol, Sizing } from '../../../core/drawing/scene-items';
import type { Polyline } from '../../../core/geometry/polyline';
import type { Vector2 } from '../../../core/geometry/vector';
import type { Walk } from '../../../core/harness/topology/walks';
import type { Vec } from '../../../core/model/vec';
import type { CostMapRequest } from '../../../core/optimiser/cost-map';

export interface Tool {
  /** The pointer has moved, or without `pointer` has left the drawing. */
  point(pointer: Pointer | undefined): void;
  /** What the drawing shows for the tool. It runs in a computed, so it may read the stores. */
  preview(scene: Scene): ToolPreview;
  /** A click or a drop, or without `pointer` the Enter key. Returns false if the tool had nothing to confirm. */
  confirm(this: void, pointer?: Pointer): boolean;
  /** Escape: goes back one step, or ends the tool. */
  cancel(): void;

  /** Why `confirm` had no use for this click. Without it, the click is said to have missed the harness. */
  whyNot?(pointer: Pointer): string;
  /** Takes the spot of a context menu as the first place, where `confirm` would do more than that. */
  startAt?(this: void, pointer: Pointer): boolean;
  /** Points at the element that was selected when the tool started, or that was found by name since. */
  pointAtElement?(element: Vec<unknown> | undefined): void;
  /** Enter, where `confirm` had no use for it: applies the tool's form. */
  submit?(): void;
  /** What a drag from here would move. */
  grab?(pointer: Pointer): Grip | undefined;
  doubleClick?(pointer: Pointer): void;
  /** The splice for which the harness is shaded by its need of copper. */
  spliceInHand?(): Pick<CostMapRequest, 'splice' | 'joining' | 'bodyMm'>;
  /** Whether cytoscape may select and drag nodes and segments. The tool then gets only the other clicks. */
  leavesGraphToCytoscape?: boolean;
}

export interface Pointer {
  /** The part of the scene that is near the view. */
  scene: Scene;
  sizing: Sizing;
  /** In the layout's units. */
  point: Vector2;
  /** What is drawn on top there. */
  element: Vec<unknown> | undefined;
  symbol: PartSymbol | undefined;
  /** The nearest place on a segment, if one is near. */
  near: NearPosition | undefined;
  /** Whether a key is held that adds to the selection. */
  isAdditive: boolean;
}

export interface Grip {
  /** Where the grabbed thing is drawn. */
  centre: Vector2;
  /** Called once the pointer has moved. Returns the tool that stands in for the active one until the drop. */
  start(): Tool;
}

export interface Handle {
  point: Vector2;
  /** Set for a handle that adds a bend to a straight stretch of this drawn length. */
  addsBendIn?: number;
}

/** Points and lines are in the layout's units. */
export interface ToolPreview {
  /** For the status bar. */
  hint?: string;
  cursor?: string;
  showsSelection?: boolean;
  /** The symbol that a click would leave at the pointer. */
  ghost?: PartSymbol;
  /** Symbols at the places that are taken already. */
  taken?: PartSymbol[];
  litLines?: Polyline[];
  litSymbols?: PartSymbol[];
  /** A walk that is lit and gets a dimension line. */
  measured?: Walk;
  /** The length of a walk that ends at the pointer. */
  alongMm?: number;
  handles?: Handle[];
  dashedLine?: Polyline;
  /** The segments that a paste would add. */
  dashedLines?: Polyline[];
  /** The length of the segment that the dashed line would become. */
  newLengthMm?: number;
}
