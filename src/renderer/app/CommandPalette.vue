<script setup lang="ts">
import Fuse from 'fuse.js';
import {
  DialogContent,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
  ListboxContent,
  ListboxFilter,
  ListboxItem,
  ListboxRoot,
  type AcceptableValue,
} from 'reka-ui';
import { computed, ref, useTemplateRef } from 'vue';
import { ACTION_IDS, infoOfAction, type ActionId } from './action-list';
import { shortcutText, useActions } from './actions';
import { useShell } from './shell';

const [actions, shell] = [useActions(), useShell()];
const query = ref('');
const ids = ACTION_IDS.filter((id) => id !== 'palette');
const fuse = new Fuse(
  ids.map((id) => infoOfAction(id).label),
  { threshold: 0.35, ignoreLocation: true },
);
const found = computed(() =>
  query.value ? fuse.search(query.value).flatMap(({ refIndex }) => ids[refIndex] ?? []) : ids,
);
const matches = computed(() => found.value.filter(actions.isEnabled));
const reasons = computed(() =>
  query.value ? found.value.flatMap((id) => actions.whyDisabled(id) ?? []).slice(0, 3) : [],
);

const list = useTemplateRef('list');
const highlighted = ref<AcceptableValue>();
/**
 * The list drops its highlight when the pointer leaves it, or when it shrinks away from under the pointer. Enter would
 * then do nothing.
 */
function keepHighlight(): void {
  const id = matches.value.find((each) => each === highlighted.value) ?? matches.value[0];
  if (id) list.value?.highlightItem(id);
}

let chosen: ActionId | undefined;
function choose(id: ActionId): void {
  chosen = id;
  shell.isPaletteOpen = false;
}

/** The action runs once the dialog has let go of the focus, because the action may want the focus itself. */
function closed(): void {
  const id = chosen;
  chosen = undefined;
  query.value = '';
  if (id) setTimeout(() => actions.run(id));
}
</script>

<template>
  <DialogRoot v-model:open="shell.isPaletteOpen">
    <DialogPortal>
      <DialogOverlay class="backdrop" />
      <DialogContent class="popup dialog" :aria-describedby="undefined" @close-auto-focus="closed">
        <DialogTitle class="unseen">Command palette</DialogTitle>
        <ListboxRoot
          ref="list"
          class="stack"
          highlight-on-hover
          @highlight="highlighted = $event?.value"
          @leave="keepHighlight"
        >
          <ListboxFilter v-model="query" placeholder="Type a command" aria-label="Command" auto-focus />
          <div class="matches" tabindex="0">
            <ListboxContent aria-label="Commands">
              <ListboxItem v-for="id in matches" :key="id" class="option" :value="id" @select="choose(id)">
                {{ infoOfAction(id).label }}<kbd>{{ shortcutText(id) }}</kbd>
              </ListboxItem>
            </ListboxContent>
          </div>
          <p v-for="reason in reasons" :key="reason" class="muted">{{ reason }}</p>
          <p v-if="found.length === 0" class="muted">No command matches.</p>
        </ListboxRoot>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.matches {
  max-height: 45vh;
  overflow: auto;
}
</style>
