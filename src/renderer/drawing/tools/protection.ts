// Placing a tube, tape or sleeve between two places.
import { usePartChoice } from '../../features/parts/part-choice';
import {
  AT_NODES,
  partFields,
  pathFields,
  pickedLocations,
  placeParts,
  placingPreview,
  placingTool,
} from './shared/placing-tool';

export const protectionTool = placingTool({
  ...AT_NODES,
  preview: (scene) => placingPreview(scene, usePartChoice().kind),
  place() {
    const [from, to] = pickedLocations();
    const overlapPercent = usePartChoice().overlapPercent();
    placeParts({ op: 'placeProtection', from: from!, to: to!, overlapPercent, ...pathFields(), ...partFields() });
  },
});
