import type { Rule } from '../rule';
import { bendRadius } from './bundles/bend-radius';
import { overfullTube } from './bundles/overfull-tube';
import { foreignRole } from './connectors/foreign-role';
import { missingTerminal } from './connectors/missing-terminal';
import { openCavity } from './connectors/open-cavity';
import { sealRange, terminalRange } from './connectors/wire-ranges';
import { boughtLength } from './lengths/bought-length';
import { minWireLength } from './lengths/min-wire-length';
import { shortWire } from './lengths/short-wire';
import { staleWireLength } from './lengths/stale-wire-length';
import { wireWithoutLength } from './lengths/wire-without-length';
import { missingFromModule } from './modules/missing-from-module';
import { mixedContact } from './modules/mixed-contact';
import { partInNoModule } from './modules/part-in-no-module';
import { unreadableExpression } from './modules/unreadable-expression';
import { brokenPath } from './placements/broken-path';
import { clipSpacing } from './placements/clip-spacing';
import { emptyProtection } from './placements/empty-protection';
import { fixedLength } from './placements/fixed-length';
import { forbiddenPlacement } from './placements/forbidden-placement';
import { incompletePath } from './placements/incomplete-path';
import { layerCycle } from './placements/layer-cycle';
import { locationOffSegment } from './placements/location-off-segment';
import { locationOnEnd } from './placements/location-on-end';
import { missingPath } from './placements/missing-path';
import { shortProtection } from './placements/short-protection';
import { staleDimension } from './placements/stale-dimension';
import { unplacedPart } from './placements/unplaced-part';
import { mandatorySegment } from './routes/mandatory-segment';
import { routingEnd } from './routes/routing-end';
import { routingGap } from './routes/routing-gap';
import { routingOrder } from './routes/routing-order';
import { routingsEndApart } from './routes/routings-end-apart';
import { unroutedWire } from './routes/unrouted-wire';
import { likelySplice } from './splices/likely-splice';
import { spliceClearance } from './splices/splice-clearance';
import { spliceSideRatio, spliceWireCount, spliceWireRatio } from './splices/splice-limits';
import { spliceOrientation } from './splices/splice-orientation';
import { spliceRange } from './splices/splice-range';
import { spliceWireSide } from './splices/splice-wire-side';
import { unfinishedSplice } from './splices/unfinished-splice';
import { unplacedSplice } from './splices/unplaced-splice';
import { curveLength } from './topology/curve-length';
import { disconnectedTopology } from './topology/disconnected-topology';
import { lengthNotPositive } from './topology/length-not-positive';
import { matchingPointApart } from './topology/matching-point-apart';
import { notALength } from './topology/not-a-length';
import { notANumber } from './topology/not-a-number';
import { segmentWithoutLength } from './topology/segment-without-length';
import { cutBoughtWire } from './wires/cut-bought-wire';
import { freeWireEnd } from './wires/free-wire-end';
import { wireCycle } from './wires/wire-cycle';
import { wireElementForm } from './wires/wire-element-form';
import { wireEndPosition } from './wires/wire-end-position';
import { wireHierarchy } from './wires/wire-hierarchy';
import { wireLayerCharacters } from './wires/wire-layer-characters';

/** Repairs run in this order, so that locations and paths are mended before the lengths that follow from them. */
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
  fixedLength,
  staleDimension,
  notALength,
  notANumber,
  lengthNotPositive,
  disconnectedTopology,
  matchingPointApart,
  curveLength,
  routingOrder,
  routingGap,
  routingEnd,
  routingsEndApart,
  mandatorySegment,
  staleWireLength,
  shortWire,
  boughtLength,
  cutBoughtWire,
  wireWithoutLength,
  minWireLength,
  partInNoModule,
  missingFromModule,
  mixedContact,
  unreadableExpression,
  terminalRange,
  sealRange,
  missingTerminal,
  openCavity,
  foreignRole,
  spliceOrientation,
  spliceWireSide,
  spliceRange,
  spliceClearance,
  spliceWireCount,
  spliceSideRatio,
  spliceWireRatio,
  clipSpacing,
  wireCycle,
  wireHierarchy,
  wireLayerCharacters,
  wireElementForm,
  wireEndPosition,
  bendRadius,
  overfullTube,
  segmentWithoutLength,
  likelySplice,
  unplacedPart,
  unplacedSplice,
  unfinishedSplice,
  freeWireEnd,
  unroutedWire,
];
