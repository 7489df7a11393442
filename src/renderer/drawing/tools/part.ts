// Placing a connector, fixing, grommet or channel, with one click for each of its placement points.
import { usePartChoice } from '../../features/parts/part-choice';
import { AT_NODES, partFields, pickedLocations, placeParts, placingPreview, placingTool } from './shared/placing-tool';

export const partTool = placingTool({
  ...AT_NODES,
  preview: (scene) => placingPreview(scene, usePartChoice().kind),
  place() {
    const [{ pointNames, accessories }, locations] = [usePartChoice(), pickedLocations()];
    const points = Object.fromEntries(pointNames.map((point, i) => [point, locations[i]!]));
    const where = locations.length > 1 ? { points } : { at: locations[0] };
    placeParts({ op: 'placePart', ...where, accessories, ...partFields() });
  },
});
