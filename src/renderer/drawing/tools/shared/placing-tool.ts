// The steps that the tools with a placing form share: taking places one by one, and then making the edit.
import type { Command } from '../../../../core/commands';
import { poseOf } from '../../../../core/drawing/layout/layout';
import type { Scene } from '../../../../core/drawing/scene';
import { refuse } from '../../../../core/errors';
import { distance } from '../../../../core/geometry/vector';
import type { PartKind } from '../../../../core/harness/parts/parts';
import { rigidPartOf } from '../../../../core/harness/placements/fixed-lengths';
import { onWaysOf } from '../../../../core/harness/placements/on-way-placements';
import { pointLocationsOf } from '../../../../core/harness/routes/routes';
import type { Position } from '../../../../core/harness/topology/positions';
import { walkLengthMm } from '../../../../core/harness/topology/walks';
import { hasChoice } from '../../../../core/harness/variants/presence';
import { minBy, present, unique } from '../../../../core/lists';
import { answersTo } from '../../../../core/model/names';
import type { Vec } from '../../../../core/model/vec';
import { useMessages } from '../../../app/messages';
import { useDocument } from '../../../document/document';
import { useSelection } from '../../../document/selection';
import { usePartChoice } from '../../../features/parts/part-choice';
import { chosenModulesFor, idsOf } from '../../../features/variants/new-modules';
import { toleranceIn } from '../../../ui/typed-measures';
import { useDrawing } from '../../store';
import type { Pointer, Tool, ToolPreview } from '../tool';
import { AIM_HINT, aimAt, aimAtElement, endTool, isAiming, isAt, nodeAt, nodeOf, takePick } from './aim';
import { endsOfProtection, partGhost } from './ghosts';
import { pickOfCentre, pickOfFarEnd, pickOfLocation, type PickedPlace } from './pick';
import { usePlacing } from './placing';
import { useTool } from './store';

type Aiming = Pick<Tool, 'point' | 'pointAtElement'>;

/** Points at segments, and snaps to nodes. */
export const AT_NODES: Aiming = {
  point: (pointer) => aimAt(pointer, { snap: nodeAt(pointer) }),
  pointAtElement: (element) => aimAtElement(element, nodeOf(element)),
};

function partLocationAt(pointer: Pointer): PickedPlace | undefined {
  const { scene, symbol } = pointer;
  const part = symbol?.element.as('OccurrenceOrUsage');
  if (part && symbol?.location) return pickOfLocation({ part, location: symbol.location });
  const protections = present(unique(scene.sleeves.map(({ element }) => element.as('OccurrenceOrUsage'))));
  const picks = protections.flatMap((protection) => [
    ...endsOfProtection(scene, protection).flatMap((end) => (end.position.segment && pickOfLocation(end)) ?? []),
    ...present([onWaysOf(protection).some(rigidPartOf) ? pickOfCentre(protection) : undefined]),
  ]);
  const near = picks.flatMap((pick) => {
    const point = poseOf(scene.layout, pick.position)?.point;
    return point && isAt(pointer, point) ? { pick, away: distance(pointer.point, point) } : [];
  });
  return minBy(near, ({ away }) => away)?.pick;
}

function firstLocationOf(element: Vec<unknown> | undefined): PickedPlace | undefined {
  const part = element?.as('OccurrenceOrUsage');
  const [location] = part ? pointLocationsOf(part) : [];
  return part && (location ? pickOfLocation({ part, location }) : pickOfCentre(part));
}

/** Also holds on to a part's symbol, to an end of a protection, or to the centre of a spot tape or sleeve. */
export const AT_PARTS: Aiming = {
  point: (pointer) => aimAt(pointer, { snap: (pointer && partLocationAt(pointer)) ?? nodeAt(pointer) }),
  pointAtElement: (element) => aimAtElement(element, nodeOf(element) ?? firstLocationOf(element)),
};

/** Shows symbols of that kind at the pointer and at `taken`, which by default are the places picked so far. */
export function placingPreview(scene: Scene, kind: PartKind, taken?: readonly Position[]): ToolPreview {
  const { picks, walk } = usePlacing();
  const positions = taken ?? picks.map(({ position }) => position);
  return {
    hint: AIM_HINT,
    ghost: partGhost(scene, useTool().pick?.position, kind),
    taken: present(positions.map((position) => partGhost(scene, position, kind))),
    measured: walk,
    alongMm: picks.length === 1 && walk ? walkLengthMm(walk) : undefined,
  };
}

interface PlacingSteps extends Aiming, Pick<Tool, 'preview'> {
  /** Makes the edit from the picked places and the form. It may refuse by throwing. */
  place(): void;
  /** Whether the form has something to ask once all places are picked. A choice of paths always is asked. */
  hasQuestion?(): boolean;
}

export function placingTool(steps: PlacingSteps): Tool {
  function submit(): void {
    try {
      if (usePlacing().isComplete) steps.place();
      else useMessages().explain('A place is still missing. Click on the harness first.');
    } catch (error) {
      useMessages().fail('Nothing was placed', error);
    }
  }
  function confirm(pointer?: Pointer): boolean {
    const placing = usePlacing();
    // Once all places are picked, Enter without a typed offset applies the form.
    if (!isAiming(pointer) || (!pointer && placing.isComplete && !useTool().typed)) return false;
    const pick = takePick()?.pick;
    if (pick) placing.add(pick);
    if (pick && placing.walks.length <= 1 && !steps.hasQuestion?.()) submit();
    return true;
  }
  /** The form has not been seen yet, so nothing is placed. */
  function startAt(pointer: Pointer): boolean {
    if (!isAiming(pointer)) return false;
    const pick = takePick()?.pick;
    if (pick) usePlacing().add(pick);
    return true;
  }
  return { ...steps, confirm, startAt, submit, cancel: endTool };
}

export const typedTolerance = () => toleranceIn(usePlacing().tolerance.trim()) ?? undefined;

/** The fields that every edit along the chosen path has. */
export const pathFields = () => ({
  via: usePlacing().walk?.steps.map(({ segment }) => segment.id),
  member: useDocument().memberOf(useDrawing().topology!),
});

/** The picked places, each with the typed tolerance of its offset. */
export function pickedLocations() {
  const [{ picks: picked, fittedWalk }, tolerance] = [usePlacing(), typedTolerance()];
  const picks = fittedWalk ? [picked[0]!, pickOfFarEnd(fittedWalk, picked[0]!.at)] : picked;
  if (tolerance && picks.every(({ position }) => position.node))
    refuse('a node has no offset to carry a tolerance; clear it, and add a dimension');
  return picks.map(({ at }) => ('node' in at ? at : { ...at, tolerance }));
}

/** The edit's field `modules`. Without it, each new part follows its neighbours. */
export function newModules(): string[] | undefined {
  const [placing, { file }] = [usePlacing(), useDrawing().topology!];
  if (usePartChoice().subject.part) return undefined;
  return idsOf(placing.modules ?? (hasChoice(file) ? chosenModulesFor(file, placing.neighbours) : undefined));
}

/** The name and part of an edit that places one part, be it a new one or one that waits in the list. */
export function partFields() {
  const [parts, { givenName }, topology] = [usePartChoice(), usePlacing(), useDrawing().topology!];
  const isTaken = (part: Vec<unknown>): boolean => answersTo(part, givenName);
  // The edit would move the part of that name.
  if (!parts.subject.part && topology.file.all('OccurrenceOrUsage').some(isTaken))
    refuse(`the name "${givenName}" is taken`);
  return {
    name: parts.subject.part?.id ?? givenName,
    part: parts.choice(),
    modules: newModules(),
    member: useDocument().memberOf(topology),
  };
}

/** Runs the edit and selects the part. The tool stays active for the next one, unless the part came from the list. */
export function placeParts(command: Command): void {
  const [parts, placing] = [usePartChoice(), usePlacing()];
  const listed = parts.subject.part;
  const name = listed?.name ?? placing.givenName;
  if (!useDocument().run(command)) return;
  const all = useDrawing().topology!.file.all('OccurrenceOrUsage');
  useSelection().select(all.find((each) => each.name === name));
  placing.name = placing.value = '';
  parts.prepareNext();
  if (!listed) useTool().choose(placing.mode);
}
