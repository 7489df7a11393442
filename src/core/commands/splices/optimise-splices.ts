import * as z from 'zod';
import type { Part } from '../../harness/parts/parts';
import { readSplice } from '../../harness/splices/splices';
import { LIMIT_VALUES, type LimitName } from '../../limit-values';
import { present } from '../../lists';
import { DEFAULT_CLEARANCE_MM } from '../../optimiser/allowed-ranges';
import { planSplicesTask, totalSaving, type OptimiserPlan, type Proposal, type Saving } from '../../optimiser/plan';
import { counted, figure, mm } from '../../wording';
import { defineLongCommand, member, name } from '../command';
import { resolveSegment, resolveSplice, scopeOf, type Scope } from '../resolve';
import { applyPlanTask } from './apply-optimiser-plan';
import { readOptimiserInputTask } from './optimiser-input';

/**
 * For example "saves 120 mm of wire and 1.3 g". The signs can differ, where a thin wire grows so that a thick one
 * shrinks.
 */
export function savingText({ savedMm, savedGrams }: Saving): string {
  const verb = (saved: number): string => (saved < 0 ? 'adds' : 'saves');
  if (savedMm === undefined) return 'has no earlier length to compare with';
  const wire = `${verb(savedMm)} ${mm(Math.abs(savedMm), 1)} of wire`;
  if (savedGrams === undefined) return wire;
  const secondVerb = verb(savedGrams) === verb(savedMm) ? '' : `${verb(savedGrams)} `;
  return `${wire} and ${secondVerb}${figure(Math.abs(savedGrams))} g`;
}

function noticesOf(proposals: readonly Proposal[], isNamed: boolean): string[] {
  const moved = proposals.filter(({ to }) => to);
  const compared = moved.filter(({ savedMm }) => savedMm !== undefined);
  const isWorthANotice = ({ to, fault, splice, savedGrams, savedMm }: Proposal): boolean =>
    isNamed || (to ? (savedGrams ?? -1) < 0 || savedMm === undefined : !!(fault ?? splice.obstacle));
  return present([
    moved[0] ? undefined : 'No splice was moved.',
    compared[0] && `Moving ${counted(compared.length, 'splice')} ${savingText(totalSaving(compared))}.`,
    ...proposals
      .filter((each) => isWorthANotice(each) && each.notes[0])
      .map(({ splice, notes }) => `Splice "${splice.inFile.name}": ${notes.join(' ')}`),
  ]);
}

/** An XML id is found without reading every part, so that a long list of ids stays quick. */
function spliceNamed(scope: Scope, name: string): Part {
  const byId = scope.files.flatMap((file) => file.byId(name)?.as('OccurrenceOrUsage') ?? []).filter(readSplice);
  return byId.length === 1 ? byId[0]! : resolveSplice(scope, name).part;
}

function limit(name: LimitName) {
  const { accepts, expected } = LIMIT_VALUES[name];
  return z.number().refine(accepts, `expected ${expected}`).optional();
}

export const optimiseSplices = defineLongCommand({
  schema: z.strictObject({
    op: z.literal('optimiseSplices'),
    splices: z.array(name).optional(),
    clearanceMm: z.number().nonnegative().max(1e9).default(DEFAULT_CLEARANCE_MM),
    locked: z.array(name).default([]),
    excludedSegments: z.array(name).default([]),
    bothSides: z.boolean().default(false),
    maxWiresPerSide: limit('maxWiresPerSide'),
    maxSideRatio: limit('maxSideRatio'),
    maxWireRatio: limit('maxWireRatio'),
    minWireLengthMm: limit('minWireLengthMm'),
    member,
  }),
  label: 'Optimise splices',
  *task(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const partsOf = (names: string[]) => names.map((each) => spliceNamed(scope, each));
    const request = {
      ...command,
      splices: command.splices && partsOf(command.splices),
      locked: partsOf(command.locked),
      excluded: command.excludedSegments.map((each) => resolveSegment(scope, each)),
    };
    // A file with no topology, such as a schematic, has nowhere to put a splice.
    const files = scope.files.filter((file) =>
      request.splices ? request.splices.some((part) => part.file === file) : file.all('TopologySegment').length > 0,
    );
    const plans: OptimiserPlan[] = [];
    for (const file of files)
      plans.push(yield* planSplicesTask(yield* readOptimiserInputTask(workspace, file), request));
    const proposals = plans.flatMap((plan) => plan.proposals);
    for (const notice of noticesOf(proposals, !!request.splices)) tx.notify(notice);
    for (const plan of plans) yield* applyPlanTask(tx, plan);
  },
});
