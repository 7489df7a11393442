<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuLabel,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
} from 'reka-ui';
import { computed, watch } from 'vue';
import { useSelection } from '../document/selection';
import { nameOf } from '../ui/element-labels';
import { infoOfAction, MENUS, type ActionId } from './action-list';
import { keysText, shortcutText, useActions } from './actions';
import { useContextMenu, type ControlEntry } from './context-menu';
import { useContextMenuEvents } from './context-menu-events';

const [actions, menu, selection] = [useActions(), useContextMenu(), useSelection()];
useContextMenuEvents();

const hereLabelOf = (id: ActionId) => menu.opened?.startHere && infoOfAction(id).here;

function isOffered(id: ActionId): boolean {
  const [{ targets, under }, { on = [] }] = [menu.opened!, infoOfAction(id)];
  const fitsUnder = under && targets.includes('element') && hereLabelOf(id) && on.includes('segment');
  return !!(fitsUnder || on.some((target) => targets.includes(target))) && actions.isEnabled(id);
}

/** What starts at the clicked spot comes first. The rest follows the menu bar, with Edit, and so Delete, last. */
const groups = computed(() => {
  if (!menu.opened) return [];
  const { Edit = [], File = [], ...others } = MENUS;
  const offered = [...Object.values(others), File, Edit].map((each) => each.flat().filter(isOffered));
  const rest = offered.map((group) => group.filter((id) => !hereLabelOf(id)));
  return [offered.flat().filter(hereLabelOf), ...rest].filter((group) => group.length > 0);
});

const entries = computed(() => menu.opened?.entries ?? []);
/** A key that the clicked control takes for itself does not run the action. */
const keysOf = (id: ActionId) =>
  entries.value.some(({ shortcut }) => shortcut === infoOfAction(id).shortcut) ? undefined : shortcutText(id);

const title = computed(() => {
  const [target] = menu.opened?.targets ?? [];
  if (target === 'several') return `${selection.elements.length} elements`;
  if (target === 'member') return selection.member?.path;
  return target === 'element' && selection.element ? nameOf(selection.element) : undefined;
});

const anchor = computed(() => {
  const [x, y] = menu.opened?.at ?? [0, 0];
  return { getBoundingClientRect: () => new DOMRect(x, y, 0, 0) };
});

let focusedBefore: HTMLElement | null = null;
watch(
  () => !!menu.opened,
  (isOpen) => isOpen && (focusedBefore = document.activeElement as HTMLElement | null),
  { flush: 'sync' },
);

let chosen: (() => void) | undefined;
function choose(id: ActionId): void {
  const startHere = hereLabelOf(id) ? menu.opened!.startHere : undefined;
  chosen = () => (actions.run(id), startHere?.());
}

function chooseEntry({ run }: ControlEntry): void {
  chosen = run;
}

/** The action runs once the menu has let go of the focus, because the action may want the focus itself. */
function closed(event: Event): void {
  event.preventDefault();
  // A click outside the menu has given the focus to something else.
  if (document.activeElement?.matches('body, .context-menu, .context-menu *')) focusedBefore?.focus();
  if (chosen) setTimeout(chosen);
  chosen = undefined;
}
</script>

<template>
  <DropdownMenuRoot :open="!!menu.opened" :modal="false" @update:open="menu.opened = undefined">
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="popup context-menu"
        aria-label="Context menu"
        :aria-labelledby="undefined"
        :reference="anchor"
        side="right"
        align="start"
        :side-offset="2"
        :collision-padding="4"
        loop
        @close-auto-focus="closed"
      >
        <DropdownMenuLabel v-if="title" class="title muted clip">{{ title }}</DropdownMenuLabel>
        <DropdownMenuItem v-for="entry in entries" :key="entry.label" class="option" @select="chooseEntry(entry)">
          {{ entry.label }}<kbd>{{ keysText(entry.shortcut) }}</kbd>
        </DropdownMenuItem>
        <template v-for="(group, i) in groups" :key="i">
          <DropdownMenuSeparator v-if="i > 0 || entries.length > 0" class="separator" />
          <DropdownMenuItem v-for="id in group" :key="id" class="option" @select="choose(id)">
            {{ hereLabelOf(id) ?? infoOfAction(id).label }}<kbd>{{ keysOf(id) }}</kbd>
          </DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<!-- The content is rendered in a portal, which a scoped style does not reach. -->
<style>
.context-menu {
  min-width: 200px;
  max-width: 380px;
  max-height: calc(100vh - 8px);
  overflow: auto;
  outline: none;
}
.context-menu .title {
  padding: 3px 10px;
  font-weight: 600;
}
.context-menu .separator {
  margin: 4px 0;
  border-top: 1px solid var(--line);
}
</style>
