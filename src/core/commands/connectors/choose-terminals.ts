import * as z from 'zod';
import { casePlaces, caseWiresText } from '../../describe/fitting-cases';
import type { Transaction } from '../../document/transaction';
import { refuse } from '../../errors';
import { connectorOf } from '../../harness/connectors/cavities';
import {
  fittingPlanTask,
  isFittedWith,
  onlyFitOf,
  type Candidate,
  type FittingCase,
} from '../../harness/connectors/fitting-cases';
import { wiresOfNeed, type FittingNeed } from '../../harness/connectors/fitting-needs';
import { partsNumbered, type CataloguePart } from '../../harness/parts/catalogue';
import { kindOf, partOf, partsOf, roleOf, type Part } from '../../harness/parts/parts';
import { membershipOf, withAny, type Membership } from '../../harness/variants/memberships';
import { wireOf } from '../../harness/wires/wires';
import { getOrCreate, groupBy, present, unique } from '../../lists';
import { forEachTask, mapTask, type Task } from '../../task';
import { counted, listed } from '../../wording';
import { defineLongCommand, member, name } from '../command';
import { documentOf } from '../containers';
import { freeNamesIn } from '../naming';
import type { MasterData } from '../parts/definition';
import { partsMatching } from '../parts/master';
import { occurrenceDraft, partAdder } from '../parts/occurrence';
import { resolveParts, scopeOf, type Scope } from '../resolve';
import { enrol } from '../variants/write-membership';
import { holderText, resolveEndIn, resolveHolder } from './contact-holder';
import { fittingNameIn, inheritVariants, knownFittingMaster } from './fittings';
import { mountSeal, mountTerminal } from './mount-fittings';

/** `null` leaves the case as it is. */
const part = z.strictObject({ partNumber: name, company: name.optional(), version: name.optional() }).nullish();
/** Settles every contact that asks the same as this one. */
const choice = z.strictObject({
  connector: name,
  cavity: name,
  wire: name.optional(),
  terminal: part,
  seal: part,
  member,
});

function connectorsIn(scope: Scope, names: string[] | undefined): Part[] {
  const isConnector = (each: Part): boolean => kindOf(each) === 'connector';
  if (!names) return scope.files.flatMap(partsOf).filter(isConnector);
  const parts = resolveParts(scope, names, isConnector);
  const other = parts.find((each) => !isConnector(each));
  return other ? refuse(`"${other.name}" is no connector`) : parts;
}

function settledCases(scope: Scope, cases: FittingCase[], choices: z.output<typeof choice>[]) {
  const byCavity = groupBy(
    cases.flatMap((owner) => owner.needs.map((need) => ({ owner, need }))),
    ({ need }) => need.cavity.reference,
  );
  const settled = new Map<FittingCase, Candidate | undefined>();
  for (const given of choices) {
    const own = given.member === undefined ? scope : scopeOf(scope.workspace, given.member);
    const holder = resolveHolder(own, given);
    const wire = given.wire === undefined ? undefined : wireOf(resolveEndIn(own, holder, given.wire));
    for (const fitting of ['terminal', 'seal'] as const) {
      const wanted = given[fitting];
      if (wanted === undefined) continue;
      const here = (byCavity.get(holder.cavity!.reference) ?? []).filter(
        ({ need }) => need.fitting === fitting && (!wire || wiresOfNeed(need).includes(wire)),
      );
      const [owner, second] = unique(here.map((each) => each.owner));
      if (!owner) refuse(`no ${fitting} is to be chosen for ${holderText(holder)}`);
      if (second && !wire) refuse(`${holderText(holder)} holds alternatives; say which "wire" is meant`);
      const versions = wanted ? partsMatching(scope.workspace, wanted).map((each) => each.versions[0]) : [];
      const [chosen, namesake] = owner.candidates.filter(({ entry }) => versions.includes(entry.versions[0]));
      if (wanted && !chosen) refuse(`no ${fitting} "${wanted.partNumber}" fits ${holderText(holder)}`);
      if (namesake) refuse(`several parts have the number "${wanted!.partNumber}"; choose by "company" and "version"`);
      settled.set(owner, chosen);
    }
  }
  return settled;
}

function preferredFor({ candidates }: FittingCase, numbers: readonly string[]): Candidate | undefined {
  const fitting = numbers.map((number) => candidates.filter(({ entry }) => entry.partNumber === number));
  return fitting.find((namesakes) => namesakes.length === 1)?.[0];
}

function openNotice(open: FittingCase): string {
  const { fitting, candidates, obstacle } = open;
  const where = `${listed(casePlaces(open))} (${caseWiresText(open)})`;
  if (candidates.length === 0) return `No ${fitting} fits ${where}${obstacle ? `: ${obstacle}` : ''}.`;
  const groups = [...groupBy(candidates, ({ doubt }) => doubt)].map(
    ([doubt, alike]) =>
      listed(alike.map(({ entry }) => entry.partNumber)) +
      (doubt ? ` (${alike.length > 1 ? 'each: ' : ''}${doubt})` : ''),
  );
  return `The ${fitting} for ${where} is still to be chosen: ${groups.join('; ')}.`;
}

function* fitTask(tx: Transaction, work: readonly [FittingNeed, CataloguePart][]): Task {
  // Names and modules are read first, while the results that they rest on are still cached.
  const freeNames = new Map(
    unique(work.map(([need]) => need.cavity.role.file)).map((file) => [file, freeNamesIn(file, 'OccurrenceOrUsage')]),
  );
  const planned = yield* mapTask(work, ([need, entry]) => {
    const holder = { part: connectorOf(need.cavity), cavity: need.cavity };
    const name = freeNames.get(holder.part.file)!(fittingNameIn(holder, need.fitting));
    const membership = withAny(present(wiresOfNeed(need).map(partOf)).map(membershipOf));
    return { need, entry, near: holder.part, name, membership };
  });
  for (const inFile of groupBy(planned, ({ near }) => near.file).values()) {
    const adders = new Map<unknown, ReturnType<typeof partAdder>>();
    const [masters, memberships] = [new Map<CataloguePart, MasterData>(), new Map<Part, Membership>()];
    yield* forEachTask(
      inFile,
      ({ need, entry, near, name, membership }) => {
        const master = getOrCreate(masters, entry, () => knownFittingMaster(tx, near, need.fitting, entry));
        const made = getOrCreate(adders, documentOf(near), () => partAdder(tx, near))(occurrenceDraft(name, master));
        const replaced = need.fitted?.parent?.as('OccurrenceOrUsage');
        if (replaced) inheritVariants(tx, replaced, made);
        else memberships.set(made, membership);
        if (need.fitting === 'seal') mountSeal(tx, need.mounting, roleOf(made, 'CavitySealRole'));
        else mountTerminal(tx, need.points, roleOf(made, 'TerminalRole'));
      },
      10,
    );
    enrol(tx, memberships);
  }
}

export const chooseTerminals = defineLongCommand({
  schema: z.strictObject({
    op: z.literal('chooseTerminals'),
    connectors: z.array(name).min(1).optional(),
    seals: z.enum(['sealed', 'all', 'none']).default('sealed'),
    replace: z.enum(['none', 'misfits', 'all']).default('none'),
    /** Part numbers, of which the first that fits is taken. */
    prefer: z.array(name).default([]),
    choices: z.array(choice).default([]),
    member,
  }),
  label: 'Choose terminals and seals',
  *task(tx, workspace, command) {
    const scope = scopeOf(workspace, command.member);
    const unknown = command.prefer.find((number) => partsNumbered(workspace, number).length === 0);
    if (unknown) refuse(`there is no part number "${unknown}"`);
    const { cases, keptMisfits, bought } = yield* fittingPlanTask(
      workspace,
      connectorsIn(scope, command.connectors),
      command,
    );
    const settled = settledCases(scope, cases, command.choices);
    const work: [FittingNeed, CataloguePart][] = [];
    const byWireAlone: string[] = [];
    for (const each of cases) {
      const chosen = settled.has(each) ? settled.get(each) : (preferredFor(each, command.prefer) ?? onlyFitOf(each));
      if (!chosen && !settled.has(each)) tx.notify(openNotice(each));
      for (const need of chosen ? each.needs.filter((own) => !isFittedWith(own, chosen.entry)) : []) {
        work.push([need, chosen!.entry]);
        if (!each.system) byWireAlone.push(`"${connectorOf(need.cavity).name}"`);
      }
    }
    if (byWireAlone.length > 0)
      tx.notify(`The wire alone decided in ${listed(unique(byWireAlone))}, as nothing is known of the cavities.`);
    if (keptMisfits > 0) tx.notify(`Fitted already, and left although not fitting: ${counted(keptMisfits, 'part')}.`);
    if (bought > 0) tx.notify(`Left to the suppliers of bought assemblies: ${counted(bought, 'part')}.`);
    yield* fitTask(tx, work);
  },
});
