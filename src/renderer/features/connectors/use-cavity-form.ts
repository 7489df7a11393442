// The fields of the dialog for one row of a cavity table, and the commands that apply them.
import { computed, reactive, shallowRef } from 'vue';
import type { Command } from '../../../core/commands';
import type { FittingChoice } from '../../../core/commands/connectors/fittings';
import { cavitiesIn, type Cavity } from '../../../core/harness/connectors/cavities';
import { contactText, farEndsOf, isBlocked, type CavityRow } from '../../../core/harness/connectors/cavity-rows';
import { contactPlaceText } from '../../../core/harness/connectors/contacts';
import { isRingTerminal, wiresAt } from '../../../core/harness/connectors/terminal-poles';
import { catalogueOf } from '../../../core/harness/parts/catalogue';
import { canServeAs, type Fitting } from '../../../core/harness/parts/fittings';
import { kindOf, partOf, partsOf } from '../../../core/harness/parts/parts';
import { membershipOf, withAny } from '../../../core/harness/variants/memberships';
import { isPresent } from '../../../core/harness/variants/presence';
import type { Structure } from '../../../core/harness/variants/structures';
import { isFree, outerEndsOf, wireName, wiresOf } from '../../../core/harness/wires/wires';
import { present } from '../../../core/lists';
import { shownName } from '../../../core/model/names';
import { ofClass } from '../../../core/model/vec';
import { compareNames, listed } from '../../../core/wording';
import { useDocument } from '../../document/document';
import { idsOf } from '../variants/new-modules';
import { numberChoice, numberOptions } from './part-numbers';

const FITTINGS: Fitting[] = ['terminal', 'seal', 'plug'];
const idOf = (cavity: Cavity | undefined): string | undefined => cavity && (cavity.reference?.id ?? cavity.name);
const sortByText = <T extends { text: string }>(options: T[]): T[] =>
  options.sort((a, b) => compareNames(a.text, b.text));

function freeWires({ holder }: CavityRow) {
  const wires = wiresOf(holder.file).filter((wire) => isPresent(wire) && outerEndsOf(wire).some(isFree));
  return sortByText(
    wires.map((wire) => {
      const free = outerEndsOf(wire).find(isFree);
      const from = (free ? farEndsOf(free) : []).map(contactPlaceText).join(', ');
      return { id: wire.id, text: from ? `${wireName(wire)} · from ${from}` : wireName(wire) };
    }),
  );
}

function moveTargets({ holder }: CavityRow) {
  const parts = partsOf(holder.file).filter(
    (part) =>
      isPresent(part) &&
      (kindOf(part) === 'terminal'
        ? ofClass(part.children('Role'), 'TerminalRole').some(isRingTerminal)
        : ['connector', 'component'].includes(kindOf(part)) && cavitiesIn(part).length > 0),
  );
  return sortByText(parts.map((part) => ({ part, text: shownName(part) })));
}

export function useCavityForm(row: CavityRow) {
  const document = useDocument();
  const catalogue = catalogueOf(document.workspace!);
  const fitted = { terminal: row.terminal, seal: row.seal, plug: row.plugs[0] };
  /** `picked` is "keep", "none", "new" or a part's key. */
  const fittings = (row.cavity ? FITTINGS : []).map((fitting) => ({
    fitting,
    part: fitted[fitting],
    options: numberOptions(catalogue.filter((entry) => canServeAs(fitting, entry))),
    field: reactive({ picked: 'keep', number: '' }),
  }));
  const bridged = row.bridged.join(', ');
  const fields = reactive({
    wire: '',
    isAlternative: false,
    bridged,
    connector: row.holder.id,
    cavity: '',
    swap: false,
  });

  const targets = moveTargets(row);
  const target = computed(() => targets.find(({ part }) => part.id === fields.connector)?.part);
  const targetCavities = computed(() => {
    const others = (target.value ? cavitiesIn(target.value) : []).filter(
      (each) => !isBlocked(each) && !each.contactPoints.includes(row.point!),
    );
    return sortByText(
      others.map((cavity) => {
        const wireNames = listed(cavity.contactPoints.flatMap(wiresAt).map(wireName), 2);
        return {
          id: idOf(cavity)!,
          text: `${cavity.name} · ${wireNames || 'empty'}`,
          isTaken: !!cavity.contactPoints[0],
        };
      }),
    );
  });
  const destination = computed(() => targetCavities.value.find(({ id }) => id === fields.cavity));
  const isToRing = computed(() => !!target.value && target.value !== row.holder && kindOf(target.value) === 'terminal');

  const member = document.memberOf(row.holder);
  const here = { connector: row.holder.id, cavity: idOf(row.cavity) };

  const modules = shallowRef<Structure[]>();
  const added = computed(() => fittings.filter(({ field }) => !['keep', 'none'].includes(field.picked)));
  const addsFitting = computed(() => added.value.length > 0);
  /** A terminal or seal follows its wires, and a plug its connector. Each takes over from the part that it replaces. */
  const proposedModules = computed(() => {
    const wires = present([row.wire, row.holder.file.byId(fields.wire)].map(partOf));
    const followed = added.value.flatMap(
      ({ fitting, part }) => part ?? (fitting !== 'plug' && wires[0] ? wires : row.holder),
    );
    return withAny(followed.map(membershipOf));
  });

  function choiceOf({ options, field }: (typeof fittings)[number]): FittingChoice | null | undefined {
    if (field.picked === 'new') return { partNumber: field.number.trim() || undefined };
    const entry = options.find(({ key }) => key === field.picked)?.entry;
    return entry ? numberChoice(entry) : field.picked === 'none' ? null : undefined;
  }

  function commands(): Command[] {
    const all: Command[] = [];
    const inCavity = { ...here, cavity: here.cavity!, member };
    const wire = fields.wire || row.wire?.id;
    if (fields.wire)
      all.push({ op: 'addContact', ...here, wire: fields.wire, alternative: fields.isAlternative, member });
    const parts = fittings
      .filter(({ field }) => field.picked !== 'keep')
      .map((each) => [each.fitting, choiceOf(each)] as const);
    if (parts.length > 0)
      all.push({
        op: 'setContactParts',
        ...inCavity,
        wire,
        ...Object.fromEntries(parts),
        modules: addsFitting.value ? idsOf(modules.value) : undefined,
      });
    if (fields.bridged !== bridged)
      all.push({ op: 'setBridge', ...inCavity, to: fields.bridged.split(/[,;\s]+/).filter(Boolean) });
    if (destination.value ?? isToRing.value) {
      const to = { connector: fields.connector, cavity: destination.value?.id };
      const swap = fields.swap && destination.value?.isTaken;
      all.push({ op: 'moveContact', from: here, to, wire: row.wire?.id, swap, member });
    }
    return all;
  }

  const removal: Command = { op: 'removeContact', ...here, wire: row.wire?.id, member };
  const summary = [row.wire && `Holds wire ${wireName(row.wire)}`, contactText(row)].filter(Boolean).join(': ');
  return {
    fields,
    fittings,
    wires: freeWires(row),
    targets,
    targetCavities,
    destination,
    isToRing,
    modules,
    addsFitting,
    proposedModules,
    commands,
    removal,
    summary,
  };
}
