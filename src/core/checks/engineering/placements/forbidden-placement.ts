import { partOf } from '../../../harness/parts/parts';
import { ofClass } from '../../../model/vec';
import { PAUSE, type Rule } from '../../rule';

const WORDS = { OnPoint: 'on a point', OnWay: 'along a way' };

export const forbiddenPlacement: Rule = {
  name: 'forbidden-placement',
  severity: 'error',
  title: 'A part placed in a way that it does not allow',
  *inFile(file) {
    for (const placement of file.all('Placement')) {
      yield PAUSE;
      const type = placement.is('OnWayPlacement') ? 'OnWay' : 'OnPoint';
      const other = type === 'OnWay' ? 'OnPoint' : 'OnWay';
      for (const role of ofClass(placement.refs('PlacedElement'), 'PlaceableElementRole')) {
        const valid = role.ref('PlaceableElementSpecification')?.texts('ValidPlacementTypes') ?? [];
        if (valid.includes(type) || !valid.includes(other)) continue;
        yield {
          element: placement,
          message: `"${(partOf(role) ?? role).name}" is placed ${WORDS[type]}, but its part may only be placed ${WORDS[other]}. Place it again, or add ${type} to the part's ValidPlacementTypes.`,
        };
      }
    }
  },
};
