import type { Rule } from '../rule';
import { bendRadius } from './bend-radius';
import { brokenPath } from './broken-path';
import { clipSpacing } from './clip-spacing';
import { curveLength } from './curve-length';
import { disconnectedTopology } from './disconnected-topology';
import { emptyProtection } from './empty-protection';
import { forbiddenPlacement } from './forbidden-placement';
import { freeWireEnd } from './free-wire-end';
import { incompletePath } from './incomplete-path';
import { layerCycle } from './layer-cycle';
import { lengthNotPositive } from './length-not-positive';
import { locationOffSegment } from './location-off-segment';
import { locationOnEnd } from './location-on-end';
import { mandatorySegment } from './mandatory-segment';
import { missingPath } from './missing-path';
import { notALength, notANumber } from './not-a-length';
import { overfullTube } from './overfull-tube';
import { routingEnd } from './routing-end';
import { routingGap } from './routing-gap';
import { routingOrder } from './routing-order';
import { routingsEndApart } from './routings-end-apart';
import { segmentWithoutLength } from './segment-without-length';
import { shortProtection } from './short-protection';
import { shortWire } from './short-wire';
import { spliceClearance } from './splice-clearance';
import { spliceOrientation } from './splice-orientation';
import { spliceRange } from './splice-range';
import { spliceWireSide } from './splice-wire-side';
import { staleDimension } from './stale-dimension';
import { staleWireLength } from './stale-wire-length';
import { unfinishedSplice } from './unfinished-splice';
import { unplacedPart } from './unplaced-part';
import { unplacedSplice } from './unplaced-splice';
import { unroutedWire } from './unrouted-wire';
import { wireCycle } from './wire-cycle';
import { wireElementForm } from './wire-element-form';
import { wireEndPosition } from './wire-end-position';
import { wireHierarchy } from './wire-hierarchy';
import { wireLayerCharacters } from './wire-layer-characters';

/** Repairs run in this order: places and paths are mended before the lengths that follow from them. */
export const ENGINEERING_RULES: Rule[] = [
  locationOnEnd,
  locationOffSegment,
  brokenPath,
  incompletePath,
  missingPath,
  forbiddenPlacement,
  layerCycle,
  emptyProtection,
  shortProtection,
  staleDimension,
  notALength,
  notANumber,
  lengthNotPositive,
  disconnectedTopology,
  curveLength,
  routingOrder,
  routingGap,
  routingEnd,
  routingsEndApart,
  mandatorySegment,
  staleWireLength,
  shortWire,
  spliceOrientation,
  spliceWireSide,
  spliceRange,
  spliceClearance,
  clipSpacing,
  wireCycle,
  wireHierarchy,
  wireLayerCharacters,
  wireElementForm,
  wireEndPosition,
  bendRadius,
  overfullTube,
  segmentWithoutLength,
  unplacedPart,
  unplacedSplice,
  unfinishedSplice,
  freeWireEnd,
  unroutedWire,
];
