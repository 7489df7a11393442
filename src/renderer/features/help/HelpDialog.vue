<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue';
import { DialogClose, DialogTitle } from 'reka-ui';
import { computed, ref, shallowReactive } from 'vue';
import { counted } from '../../../core/wording';
import MarkedText from '../../ui/MarkedText.vue';
import ModalDialog from '../../ui/ModalDialog.vue';
import { wordsIn } from '../../ui/search-words';
import HelpPage from './HelpPage.vue';
import { searchPages, type Place } from './manual';
import { readPages } from './pages';

const props = defineProps<{ start: string }>();
const pages = readPages();
const pageNamed = (name: string) => pages.find((each) => each.name === name)!;

const visits = shallowReactive<(Place & { scrollTop?: number })[]>([{ page: props.start }]);
const place = computed(() => visits.at(-1)!);
const view = ref<{ scrollTop(): number }>();
function go({ page, anchor }: Place): void {
  place.value.scrollTop = view.value?.scrollTop();
  visits.push({ page, anchor });
}
const back = (): void => void (visits.length > 1 && visits.pop());

const [query, field] = [ref(''), ref<HTMLInputElement>()];
const words = computed(() => wordsIn(query.value));
const hits = computed(() => (words.value.length > 0 ? searchPages(pages, query.value) : undefined));
</script>

<template>
  <ModalDialog
    fills-window
    :aria-describedby="undefined"
    @keydown.alt.left.prevent="back"
    @keydown.ctrl.f.prevent="field?.select()"
    @keydown.meta.f.prevent="field?.select()"
  >
    <div class="help">
      <div class="row top">
        <DialogTitle>Help</DialogTitle>
        <input
          ref="field"
          v-model="query"
          type="search"
          placeholder="Search the manual"
          aria-label="Search the manual"
          @keydown.enter="hits?.[0] && go(hits[0])"
        />
        <button class="quiet" title="Back · Alt+Left" :disabled="visits.length < 2" @click="back">
          <ArrowLeft :size="16" aria-hidden="true" />Back
        </button>
        <span class="grow" />
        <DialogClose>Close</DialogClose>
      </div>
      <nav v-if="hits" aria-label="Search results">
        <p class="muted" role="status">
          {{ hits.length > 0 ? counted(hits.length, 'section') : 'No section has these words.' }}
        </p>
        <button
          v-for="hit in hits"
          :key="`${hit.page}#${hit.anchor}`"
          class="quiet"
          :aria-current="hit.page === place.page && hit.anchor === place.anchor"
          @click="go(hit)"
        >
          <strong><MarkedText :text="hit.title" :words="words" /></strong>
          <span class="muted"> · {{ pageNamed(hit.page).title }}</span>
          <span class="excerpt muted"><MarkedText :text="hit.text" :words="words" :lead="30" /></span>
        </button>
      </nav>
      <nav v-else aria-label="Pages">
        <template v-for="{ name, title, sections } in pages" :key="name">
          <button class="quiet" :aria-current="name === place.page" @click="go({ page: name })">{{ title }}</button>
          <button
            v-for="section in name === place.page ? sections.slice(1) : []"
            :key="section.anchor"
            class="quiet section muted"
            @click="go(section)"
          >
            {{ section.title }}
          </button>
        </template>
      </nav>
      <HelpPage ref="view" :page="pageNamed(place.page)" :place="place" :words="words" @go="go" />
    </div>
  </ModalDialog>
</template>

<style scoped>
.help {
  display: grid;
  grid-template: auto minmax(0, 1fr) / 300px minmax(0, 1fr);
  height: 100%;
}
.top {
  grid-column: span 2;
  gap: 10px;
  padding: 8px 12px;
  border-bottom: 1px solid var(--line);
}
.top input {
  width: 244px;
}
nav {
  padding: 6px;
  border-right: 1px solid var(--line);
  overflow: auto;
}
nav > p,
nav > button.quiet {
  display: block;
  width: 100%;
  padding: 4px 7px;
  text-align: left;
  white-space: normal;
}
nav > button.quiet[aria-current='true'] {
  background: var(--chosen);
}
nav > button.quiet.section {
  min-height: 24px;
  padding: 2px 7px 2px 22px;
}
.excerpt {
  display: -webkit-box;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
  overflow: hidden;
  font-size: 12px;
}
</style>
