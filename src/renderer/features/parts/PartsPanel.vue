<script setup lang="ts">
import { ChevronDown, ChevronRight, LibraryBig, Plus } from '@lucide/vue';
import { computed, reactive, ref } from 'vue';
import { partSizeText, partSummary } from '../../../core/describe/part-summary';
import { partInkOf } from '../../../core/drawing/inks';
import {
  catalogueOf,
  placementTypesOf,
  preloadCatalogueTask,
  type PlacementType,
} from '../../../core/harness/parts/catalogue';
import { symbolOf } from '../../../core/harness/parts/master-data';
import { kindOf, ownSpecificationsOf, partsOf, partVersionOf, type PartKind } from '../../../core/harness/parts/parts';
import { isUnplaced, validPlacementsOf } from '../../../core/harness/placements/placeable-parts';
import { lacksRoute, planRoute } from '../../../core/harness/routes/route-plans';
import { readSplice } from '../../../core/harness/splices/splices';
import { routingsOf, wireName, wiresOf, type Wire } from '../../../core/harness/wires/wires';
import { groupBy } from '../../../core/lists';
import type { VecFile } from '../../../core/model/vec';
import type { Member } from '../../../core/package/member';
import type { Workspace } from '../../../core/package/workspace';
import { flatMapTask, sortTask, type Task } from '../../../core/task';
import { compareNames } from '../../../core/wording';
import ActionButton from '../../app/ActionButton.vue';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useSliced } from '../../document/slices';
import { useDrawing } from '../../drawing/store';
import { svgUrl } from '../../drawing/symbol-images';
import { usePlacing } from '../../drawing/tools/shared/placing';
import { useTool } from '../../drawing/tools/shared/store';
import { startSplice } from '../../drawing/tools/splice';
import { KIND_NAMES } from '../../ui/element-labels';
import { vClipboard } from '../../ui/table/clipboard';
import VirtualList from '../../ui/VirtualList.vue';
import { useSpliceForm } from '../splices/splice-form';
import { useWireForm } from '../wires/wire-form';
import { differencesOf } from './namesakes';
import type { PartToPlace } from './part-choice';

interface Row {
  name: string;
  detail: string;
  isHeading?: boolean;
  kind?: PartKind;
  types?: PlacementType[];
  subject?: PartToPlace;
  symbol?: Member;
  wire?: Wire;
}

const [document, drawing, tool] = [useDocument(), useDrawing(), useTool()];
const query = ref('');
const folded = reactive(new Set<string>());

type Group = [title: string, rows: Row[]];

function tellNamesakesApart(unplaced: Row[]): void {
  for (const rows of groupBy(unplaced, ({ name }) => name).values()) {
    if (rows.length < 2) continue;
    differencesOf(rows.map(({ subject }) => subject!.part!)).forEach((text, i) => (rows[i]!.detail = text));
  }
}

function* listGroupsTask(workspace: Workspace, file: VecFile | undefined): Task<Group[]> {
  const unplaced = yield* flatMapTask(file ? partsOf(file) : [], (part): Row | [] => {
    if (!isUnplaced(part)) return [];
    const [kind, symbol] = [kindOf(part), symbolOf(workspace, partVersionOf(part))];
    return {
      name: part.name,
      detail: [KIND_NAMES[kind][0], partSizeText(ownSpecificationsOf(part))].filter(Boolean).join(' · '),
      kind,
      types: validPlacementsOf(part),
      subject: { part },
      symbol,
    };
  });
  tellNamesakesApart(unplaced);
  const unrouted = yield* flatMapTask(file ? wiresOf(file) : [], (wire): Row | [] => {
    if (!lacksRoute(wire)) return [];
    return { name: wireName(wire), detail: planRoute(wire, routingsOf(wire)[0]).obstacle ?? 'can be routed', wire };
  });
  const groups: Group[] = [
    ['Not yet placed', unplaced],
    ['Not routed', unrouted],
  ];
  yield* preloadCatalogueTask(workspace);
  for (const [source, entries] of groupBy(catalogueOf(workspace), ({ source }) => source)) {
    const own = yield* flatMapTask(entries, (entry): Row => {
      const { partNumber: name, kind, versions, specifications } = entry;
      const detail = partSummary(entry) ?? KIND_NAMES[kind][0];
      return {
        name,
        detail,
        kind,
        types: placementTypesOf(kind, specifications),
        subject: { entry },
        symbol: symbolOf(source, versions[0]),
      };
    });
    groups.push([source === workspace ? 'Part numbers' : source.name, own]);
  }
  const inOrder = (a: Row, b: Row): number => Number(isUsable(b)) - Number(isUsable(a)) || compareNames(a.name, b.name);
  for (const group of groups) group[1] = yield* sortTask(group[1], inOrder);
  return groups;
}

/** Wires and modules have no symbol, and so no colour of their own. */
const dotInkOf = ({ kind }: Row): string =>
  !kind || kind === 'wire' || kind === 'module' ? 'unknown' : partInkOf(kind);
const isUsable = ({ kind, types, wire }: Row): boolean => !!wire || !!types?.length || kind === 'wire';
const { result: groups, isWorking } = useSliced(
  'list',
  () => document.workspace,
  () => document.current && listGroupsTask(document.current.workspace, drawing.topology?.file),
);
const rows = computed(() => {
  const wanted = query.value.trim().toLowerCase();
  const matches = (row: Row): boolean => `${row.name} ${row.detail} ${row.kind ?? ''}`.toLowerCase().includes(wanted);
  return (groups.value ?? []).flatMap(([title, all]): Row[] => {
    const own = all.filter(matches);
    return own.length > 0
      ? [{ name: title, detail: String(own.length), isHeading: true }, ...(folded.has(title) && !wanted ? [] : own)]
      : [];
  });
});

const copy = (): string[][] => rows.value.map(({ name, detail, isHeading }) => [name, isHeading ? '' : detail]);

/** Starts the tool that suits the part. */
const elementOf = ({ wire, subject }: Row) => wire ?? subject?.part ?? subject?.entry?.versions[0];

function activate({ name, kind, types, subject, wire, isHeading }: Row): void {
  if (isHeading && !folded.delete(name)) folded.add(name);
  if (wire) useSelection().reveal(wire);
  if (!subject || !drawing.topology) return;
  if (kind === 'wire') useWireForm().start(subject);
  else if (kind === 'splice') {
    startSplice(subject.part && readSplice(subject.part));
    if (subject.entry) useSpliceForm().choosePart(subject.entry);
  } else if (types?.length) {
    const prefersPoint = kind === 'fixing' || kind === 'connector' || !types.includes('OnWay');
    usePlacing().start(prefersPoint && types.includes('OnPoint') ? 'part' : 'protection', subject);
  } else useMessages().status = `${name} is not placed on the harness by itself.`;
}

function startDrag(row: Row, event: PointerEvent): void {
  if (event.button !== 0 || !row.types?.length) return;
  activate(row);
  tool.isCarrying = true;
}
</script>

<template>
  <div class="row head">
    <input v-model="query" class="grow" type="search" placeholder="Filter parts" aria-label="Filter parts" />
    <ActionButton action="addLibrary" :icon="Plus" />
    <ActionButton action="showLibraries" :icon="LibraryBig" />
  </div>
  <p v-if="rows.length === 0 && !isWorking" class="muted head">
    {{ query ? 'No part matches.' : 'No parts yet. Add a library, or make a part with the Part tool.' }}
  </p>
  <VirtualList
    v-clipboard="{ copy }"
    label="Parts"
    :rows="rows"
    :is-selected="() => false"
    @activate="activate"
    @hover="useSelection().hover($event && elementOf($event))"
  >
    <template #default="{ row }">
      <template v-if="row.isHeading">
        <component :is="folded.has(row.name) ? ChevronRight : ChevronDown" :size="14" aria-hidden="true" />
        <strong class="grow clip">{{ row.name }}</strong><span class="muted">{{ row.detail }}</span>
      </template>
      <span
        v-else
        class="row grow part"
        :class="{ muted: !isUsable(row), draggable: row.types?.length }"
        :title="`${row.name}\n${row.detail}`"
        @pointerdown="startDrag(row, $event)"
      >
        <img v-if="row.symbol" :src="svgUrl(row.symbol)" alt="" draggable="false" />
        <span v-else class="dot" :style="{ background: `var(--${dotInkOf(row)})` }" />
        <span class="clip name">{{ row.name }}</span>
        <span class="detail grow clip muted">{{ row.detail }}</span>
      </span>
    </template>
  </VirtualList>
</template>

<style scoped>
.head {
  margin: 8px;
}
.part {
  height: 100%;
}
.draggable {
  cursor: grab;
}
img {
  flex: none;
  width: 22px;
  height: 22px;
  border-radius: 3px;
  background: #fff;
  object-fit: contain;
}
.dot {
  flex: none;
  width: 10px;
  height: 10px;
  margin: 0 6px;
  border-radius: 3px;
}
.name {
  flex: none;
  max-width: 60%;
}
.detail {
  font-size: 12px;
  text-align: right;
}
</style>
