// Says where a terminal, a seal or a plug does not fit its wires or its cavity.
import { cavityAt, type Cavity } from '../harness/connectors/cavities';
import { fittingName } from '../harness/connectors/cavity-rows';
import { cavitiesAt, contactPlaceText, placeOfCavity, placesOfContact } from '../harness/connectors/contacts';
import {
  crimpsOfSeal,
  crimpsOfTerminal,
  sealSpecificationsOf,
  terminalSpecificationsOf,
  type Crimp,
} from '../harness/connectors/crimps';
import { misfitsOf, sealFitsCavity, terminalFitsCavity, wireSizeOf, type Misfit } from '../harness/connectors/fit';
import { contactPointsOn, isSpliceTerminal } from '../harness/connectors/terminal-poles';
import { partOf, type Part } from '../harness/parts/parts';
import { wireName } from '../harness/wires/wires';
import { groupBy, minBy, present, unique } from '../lists';
import type * as V from '../model/classes.generated';
import type { Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { figure, listed, mm, mm2, quotedList } from '../wording';

type Fitting = 'terminal' | 'seal' | 'plug';

interface FittingProblem {
  element: Part;
  message: string;
}

function misfitText({ measure, range, value }: Misfit, count: number): string {
  const [from, isOne] = [figure(range.min), count === 1];
  if (measure === 'count') return `there are ${value} wires, but it takes only one`;
  if (measure === 'area')
    return `${isOne ? 'it has' : 'together they have'} ${mm2(value)}, outside ${from} to ${mm2(range.max)}`;
  const subject = isOne
    ? 'its outside diameter is'
    : value > range.max
      ? 'the thickest measures'
      : 'side by side they measure';
  return `${subject} ${mm(value)}, outside ${from} to ${mm(range.max)}`;
}

/** One problem for each contact, with every variant of its wires that does not fit. */
function* wireProblems(workspace: Workspace, fitting: Fitting, part: Part, crimps: Crimp[]): Generator<FittingProblem> {
  const placeOf = ({ point }: Crimp): string => listed(placesOfContact(point).map(contactPlaceText));
  for (const [place, own] of groupBy(crimps, placeOf)) {
    const faults = own.flatMap(({ wires, ranges }) => {
      const sizes = wires.map((wire) => wireSizeOf(workspace, wire));
      const misfits = minBy(
        ranges.map((each) => misfitsOf(each, sizes)),
        (each) => each.length,
      )!;
      const names = `${wires.length === 1 ? 'wire' : 'wires'} ${quotedList(wires.map(wireName))}`;
      return misfits.length > 0
        ? `${names}: ${misfits.map((each) => misfitText(each, wires.length)).join(', and ')}`
        : [];
    });
    if (faults.length > 0)
      yield {
        element: placesOfContact(own[0]!.point)[0]?.part ?? part,
        message: `The ${fitting} ${fittingName(part)}${place && ` at "${place}"`} does not fit ${unique(faults).join('; nor ')}. Choose another ${fitting} or wire.`,
      };
  }
}

function cavityProblems(
  fitting: Fitting,
  part: Part,
  cavities: Cavity[],
  fits: (cavity: Vec<V.Cavity>) => boolean,
): FittingProblem[] {
  const wrong = unique(cavities).filter(({ cavity }) => !fits(cavity));
  return wrong.map(placeOfCavity).map((place) => ({
    element: place.part,
    message: `The ${fitting} ${fittingName(part)} is not of a type that the cavity "${contactPlaceText(place)}" takes. Choose another ${fitting}.`,
  }));
}

export function terminalMisfits(workspace: Workspace, terminal: Vec<V.TerminalRole>): FittingProblem[] {
  const [part, points] = [partOf(terminal), contactPointsOn(terminal)];
  // A splice's ranges hold for each of its sides, which `sidesOf` judges.
  if (!part || points.length === 0 || isSpliceTerminal(terminal)) return [];
  const specifications = terminalSpecificationsOf(workspace, terminal);
  return [
    ...wireProblems(workspace, 'terminal', part, crimpsOfTerminal(workspace, terminal)),
    ...cavityProblems('terminal', part, points.flatMap(cavitiesAt), (cavity) =>
      specifications.every((each) => terminalFitsCavity(each, cavity)),
    ),
  ];
}

export function sealMisfits(workspace: Workspace, seal: Vec<V.CavitySealRole>): FittingProblem[] {
  const part = partOf(seal);
  const points = present(seal.usedBy('WireMounting', 'MountedCavitySeal').map((each) => each.closest('ContactPoint')));
  if (!part || points.length === 0) return [];
  const specifications = sealSpecificationsOf(workspace, seal);
  return [
    ...wireProblems(workspace, 'seal', part, crimpsOfSeal(workspace, seal)),
    ...cavityProblems('seal', part, points.flatMap(cavitiesAt), (cavity) =>
      specifications.every((each) => sealFitsCavity(each, cavity)),
    ),
  ];
}

export function plugMisfits(plug: Vec<V.CavityPlugRole>): FittingProblem[] {
  const [part, specification] = [partOf(plug), plug.ref('CavityPlugSpecification')];
  const cavities = present(plug.refs('PluggedCavityRef').map(cavityAt));
  return part && specification
    ? cavityProblems('plug', part, cavities, (each) => sealFitsCavity(specification, each))
    : [];
}
