// Adding a dimension between two places or parts.
import { refuse } from '../../../core/errors';
import { roleOf } from '../../../core/harness/parts/parts';
import { meansCentre } from '../../../core/harness/topology/measurement-points';
import { walkLengthMm } from '../../../core/harness/topology/walks';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { lengthIn } from '../../ui/typed-measures';
import { useDrawing } from '../store';
import { pickOfCentre, type PickedPlace } from './shared/pick';
import { usePlacing } from './shared/placing';
import { AT_PARTS, pathFields, placingPreview, placingTool, typedTolerance } from './shared/placing-tool';
import { useTool } from './shared/store';

const statedPointsOf = ({ anchor }: PickedPlace): string[] =>
  (anchor &&
    roleOf(anchor.part, 'PlaceableElementRole')
      ?.ref('PlaceableElementSpecification')
      ?.children('MeasurementPoint')
      .map(({ name }) => name)) ??
  [];

/** The other points of the picked part that the dimension could end at. */
export function measurementPointsOf(pick: PickedPlace): string[] {
  const points = statedPointsOf(pick);
  if (pick.anchor?.point === 'centre') return points.filter((name) => !meansCentre(name));
  return pick.anchor && pickOfCentre(pick.anchor.part) && !points.some(meansCentre) ? [...points, 'centre'] : points;
}

const hasStatedChoice = (pick: PickedPlace): boolean =>
  measurementPointsOf(pick).some((name) => statedPointsOf(pick).includes(name));

export const dimensionTool = placingTool({
  ...AT_PARTS,
  preview: (scene) => placingPreview(scene, 'other'),
  hasQuestion: () => usePlacing().picks.some(hasStatedChoice),
  place() {
    const placing = usePlacing();
    const { picks, measuredTo, value, walk, givenName: name } = placing;
    const [from, to] = picks.map(({ at, anchor }, i) =>
      anchor ? { part: anchor.part.id, point: measuredTo[i] || anchor.point } : at,
    );
    const [tolerance, valueMm] = [typedTolerance(), value.trim() ? lengthIn(value) : undefined];
    if (valueMm === undefined && walk && walkLengthMm(walk) === undefined)
      refuse('a segment on the way has no length, so the dimension needs a fixed value');
    const fields = { name, from: from!, to: to!, valueMm, tolerance, ...pathFields() };
    if (!useDocument().run({ op: 'addDimension', ...fields })) return;
    useSelection().select(useDrawing().topology!.file.all('Dimension').at(-1));
    placing.name = placing.value = '';
    useTool().choose('dimension');
  },
});
