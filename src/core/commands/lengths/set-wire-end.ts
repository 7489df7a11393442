import * as z from 'zod';
import { draft } from '../../document/draft';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import {
  cableEndsOf,
  allElementEnds,
  hasEndMeasures,
  hasPullback,
  whyMeasureDoesNotApply,
  removedMm,
  whyNoEndMeasures,
  type ElementEnds,
} from '../../harness/lengths/cable-ends';
import { wireElementsOf } from '../../harness/lengths/cut-length';
import { siblingsOf, wireName, type Wire } from '../../harness/wires/wires';
import { lengthMm } from '../../model/units';
import type { Workspace } from '../../package/workspace';
import { listed, mm } from '../../wording';
import { defineCommand, member, name } from '../command';
import { scopeOf } from '../resolve';
import { putLength } from '../values';
import { addEnd } from '../wires/cut';
import { resolveInCable } from './resolve-in-cable';

const measure = z.number().min(0, 'expected a length of 0 or more').max(1e9).nullish();

/** The element whose end is edited. If no element is asked for, a cable means its outermost element. */
function chosenElement(workspace: Workspace, wire: Wire, isCable: boolean, asked: string | undefined): ElementEnds {
  const all = allElementEnds(cableEndsOf(workspace, wire));
  if (asked === undefined)
    return (
      (isCable && siblingsOf(wire).length > 1 ? all[0] : all.find((each) => each.wire === wire)) ??
      refuse(`the build of wire "${wireName(wire)}" does not describe it`)
    );
  const byId = all.filter((each) => each.node.element?.id === asked);
  const found = byId.length > 0 ? byId : all.filter((each) => each.name === asked || each.node.name === asked);
  return found.length === 1
    ? found[0]!
    : refuse(
        `"element" must name one of ${listed(
          all.map((each) => `${each.node.element?.id ?? each.name} ("${each.name}")`),
          20,
        )}`,
      );
}

/** Adds the WireElementReference that the element lacks. A harness often lists only the cores of a cable. */
function addReference(tx: Transaction, sibling: Wire, { node: { element }, name: Identification }: ElementEnds): Wire {
  if (element?.file !== sibling.file || siblingsOf(sibling).length < 2)
    refuse(`the harness does not list element "${Identification}", so it has no ends`);
  return tx.addAfter(
    siblingsOf(sibling).at(-1)!,
    draft('WireElementReference', { Identification, ReferencedWireElement: element }),
  );
}

export const setWireEnd = defineCommand({
  schema: z
    .strictObject({
      op: z.literal('setWireEnd'),
      wire: name,
      /** One of the cable's WireElements, which the harness need not list yet. */
      element: name.optional(),
      /** The end's PositionOnWire. */
      end: z.number().min(0).max(1),
      /** `null` removes a measure. */
      cutBackMm: measure,
      strippingMm: measure,
      pullbackMm: measure,
      member,
    })
    .refine(
      (each) => [each.cutBackMm, each.strippingMm, each.pullbackMm].some((value) => value !== undefined),
      'give "cutBackMm", "strippingMm" or "pullbackMm"',
    ),
  label: 'Change wire end',
  run(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const { wire: named, isCable } = resolveInCable(scope, scope.files.flatMap(wireElementsOf), command.wire);
    if (!hasEndMeasures(named.file)) refuse(whyNoEndMeasures(named.file));
    const before = chosenElement(workspace, named, isCable, command.element);
    const { end: position, cutBackMm, strippingMm, pullbackMm } = command;
    if (typeof pullbackMm === 'number' && !hasPullback(named.file))
      refuse(`the pull-back came with VEC 2.2, and this file is VEC ${named.file.schema.version}`);
    const isOuter = position === 0 || position === 1;
    const stated = isOuter
      ? before.sides[position].end
      : (before.taps.find((tap) => tap.position === position)?.end ??
        refuse(`"${before.name}" has no end at ${position}`));
    if (cutBackMm && !isOuter) refuse('a contact between the ends cannot be cut back');
    for (const field of ['cutBackMm', 'strippingMm'] as const) {
      const obstacle = command[field] && whyMeasureDoesNotApply(before, field);
      if (obstacle) refuse(obstacle);
    }
    const strippedMm = strippingMm === undefined ? lengthMm(stated?.child('StrippingLength')) : strippingMm;
    if (pullbackMm && !(typeof strippedMm === 'number' && pullbackMm < strippedMm))
      refuse('a pull-back must be shorter than the stripping length');
    if (!stated && [cutBackMm, strippingMm, pullbackMm].every((value) => typeof value !== 'number')) return;

    const wire = before.wire ?? addReference(tx, named, before);
    const end = stated ?? addEnd(tx, wire, position as 0 | 1);
    if (cutBackMm !== undefined) putLength(tx, end, 'CutBackLength', cutBackMm);
    if (strippingMm !== undefined) putLength(tx, end, 'StrippingLength', strippingMm);
    if (pullbackMm !== undefined && hasPullback(end.file)) putLength(tx, end, 'InsulationPullbackLength', pullbackMm);

    const after = allElementEnds(cableEndsOf(workspace, wire)).find((each) => each.wire === wire);
    if (!after) return;
    const leftMm = after.insulationMm ?? after.ownMm;
    if (leftMm !== undefined && leftMm <= 0 && removedMm(after) > removedMm(before))
      refuse(`that takes ${mm(removedMm(after))} off "${after.name}", which is ${mm(leftMm + removedMm(after))} long`);
    for (const warning of after.warnings) tx.notify(warning);
  },
});
