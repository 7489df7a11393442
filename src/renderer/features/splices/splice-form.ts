// What the splice tool is about to do.
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Command } from '../../../core/commands';
import { numberedName } from '../../../core/commands/naming';
import type { CataloguePart } from '../../../core/harness/parts/catalogue';
import { partOf, partsOf } from '../../../core/harness/parts/parts';
import { candidateWires } from '../../../core/harness/splices/splice-candidates';
import { isMadeFor, overallLengthIn } from '../../../core/harness/splices/splice-parts';
import { chainLength, movesOriented, positionInChain } from '../../../core/harness/splices/splice-segments';
import { bodyLengthOf, readSplice, splicePartsOf, type Splice } from '../../../core/harness/splices/splices';
import { positionOn } from '../../../core/harness/topology/positions';
import { membershipOf, withAny } from '../../../core/harness/variants/memberships';
import type { Structure } from '../../../core/harness/variants/structures';
import type { Wire } from '../../../core/harness/wires/wires';
import { answersTo, cachedName } from '../../../core/model/names';
import { mm } from '../../../core/wording';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useDrawing } from '../../drawing/store';
import {
  ambiguityIn,
  keepsFacing,
  locationOf,
  parseMeasure,
  spotOfSplice,
  type ToolSpot,
} from '../../drawing/tools/shared/spot';
import { idsOf } from '../variants/new-modules';

type Shape = 'oriented' | 'unoriented' | 'end';

export const useSpliceForm = defineStore('spliceForm', () => {
  const [document, drawing] = [useDocument(), useDrawing()];
  const existing = shallowRef<Splice>();
  const spot = shallowRef<ToolSpot>();
  const name = ref('');
  const shape = ref<Shape>('oriented');
  const body = ref('');
  /** Undefined means the splice's own part, or the default part for a new splice. */
  const part = shallowRef<CataloguePart>();
  const cut = shallowRef<Wire[]>([]);
  const joining = shallowRef<Wire[]>([]);
  /** Undefined means the modules of its wires. */
  const modules = shallowRef<Structure[]>();
  const file = computed(() => drawing.topology!.file);
  const bodyMm = computed(() => (shape.value === 'oriented' ? (parseMeasure(body.value) ?? 0) : 0));

  // A wire is either cut into the splice or joins it by a free end, never both.
  for (const [own, other] of [
    [cut, joining],
    [joining, cut],
  ] as const) {
    watch(
      own,
      (wires) => {
        if (other.value.some((wire) => wires.includes(wire)))
          other.value = other.value.filter((wire) => !wires.includes(wire));
      },
      { flush: 'sync' },
    );
  }

  function chooseSplice(splice: Splice | undefined): void {
    existing.value = splice;
    modules.value = undefined;
    name.value = numberedName(file.value, 'OccurrenceOrUsage', 'SP');
    shape.value = splice?.kind === 'end' ? 'end' : !splice || movesOriented(splice) ? 'oriented' : 'unoriented';
    part.value = undefined;
    body.value = String(bodyLengthOf(document.workspace!, splice));
  }

  function start(splice: Splice | undefined): void {
    chooseSplice(splice);
    spot.value = splice && spotOfSplice(splice);
    // A placed splice without a body starts as unoriented, so that opening the form does not change it.
    if (spot.value && shape.value === 'oriented' && !splice!.body) shape.value = 'unoriented';
    cut.value = joining.value = [];
  }

  /** The body takes the part's length. One that the user typed stays if neither the old part nor the new has any. */
  function choosePart(chosen: CataloguePart | undefined): void {
    const [before, after] = [part.value, chosen].map((each) => each && overallLengthIn(each.specifications));
    if (chosen && !isMadeFor(chosen, shape.value === 'end' ? 'end' : 'inline'))
      shape.value = shape.value === 'end' ? 'oriented' : 'end';
    part.value = chosen;
    if (before ?? after) body.value = String(after ?? bodyLengthOf(document.workspace!, existing.value));
  }

  // A part is made for one kind of splice, so a change of kind drops the chosen part.
  watch(
    () => shape.value === 'end',
    () => choosePart(undefined),
    { flush: 'sync' },
  );

  const candidates = computed(() => {
    if (!spot.value) return { passing: [], free: [] };
    const { segment, offsetMm } = positionInChain(spot.value.segments, spot.value.offsetMm);
    return candidateWires(file.value, positionOn(segment, offsetMm), existing.value);
  });

  const proposedModules = computed(() => {
    const { passing, free } = candidates.value;
    const wires = [
      ...passing.filter((each) => cut.value.includes(each)),
      ...free.filter((each) => joining.value.includes(each)),
    ];
    return wires.length > 0 ? withAny(wires.map((wire) => membershipOf(partOf(wire)!))) : undefined;
  });

  /** What is wrong before the command is even tried. */
  const problem = computed(() => {
    const at = spot.value;
    if (!at) return undefined;
    if (!(at.offsetMm >= 0 && at.offsetMm <= chainLength(at.segments)))
      return `the offset must be from 0 to ${mm(chainLength(at.segments))}`;
    if (shape.value === 'oriented' && !bodyMm.value) return ambiguityIn(body.value) ?? 'the body needs a length in mm';
    if (existing.value) return undefined;
    if (!name.value.trim()) return 'the splice needs a name';
    const isTaken = partsOf(file.value).some((each) => answersTo(each, name.value.trim()));
    return isTaken ? `the name "${name.value.trim()}" is taken` : undefined;
  });

  const command = computed((): Extract<Command, { op: 'placeSplice' }> | undefined => {
    if (!spot.value || problem.value) return undefined;
    const ids = (chosen: Wire[], possible: Wire[]): string[] =>
      chosen.filter((wire) => possible.includes(wire)).map((wire) => wire.id);
    return {
      op: 'placeSplice',
      name: existing.value?.part.id ?? name.value.trim(),
      kind: shape.value === 'end' ? 'end' : 'inline',
      oriented: shape.value === 'oriented',
      at: locationOf(spot.value),
      lengthMm: bodyMm.value,
      flipped: keepsFacing(existing.value, spot.value),
      partNumber: part.value?.partNumber,
      company: part.value?.versions[0]!.text('CompanyName') || undefined,
      version: part.value?.versions[0]!.text('PartVersion') || undefined,
      cut: ids(cut.value, candidates.value.passing),
      wires: ids(joining.value, candidates.value.free),
      modules: existing.value ? undefined : idsOf(modules.value),
      member: document.memberOf(drawing.topology!),
    };
  });

  /** The splice that the command has made or moved. */
  function result(): Splice | undefined {
    const made =
      existing.value?.part ?? splicePartsOf(file.value).find((each) => cachedName(each) === name.value.trim());
    return made && readSplice(made);
  }

  function submit(): void {
    if (command.value && document.run(command.value)) useSelection().select(result()?.part);
  }

  const setSpot = (next: ToolSpot): void => void (spot.value = next);
  return {
    existing,
    spot,
    name,
    shape,
    body,
    part,
    cut,
    joining,
    modules,
    proposedModules,
    bodyMm,
    candidates,
    problem,
    command,
    choosePart,
    chooseSplice,
    start,
    setSpot,
    result,
    submit,
  };
});
