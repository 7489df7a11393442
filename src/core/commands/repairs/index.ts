import { linkPlacementPoint } from './link-placement-point';
import { mendPath } from './mend-path';
import { moveToNode } from './move-to-node';
import { recalculateDimension } from './recalculate-dimension';
import { recalculateDmuLength } from './recalculate-dmu-length';

export const REPAIR_COMMANDS = { moveToNode, mendPath, recalculateDimension, recalculateDmuLength, linkPlacementPoint };
