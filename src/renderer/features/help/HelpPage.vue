<script setup lang="ts">
import { onMounted, ref, watch } from 'vue';
import { splitAtWords } from '../../ui/search-words';
import { ID_PREFIX, placeOf, type Page, type Place } from './manual';

/** `place` is a new object for each visit. With `scrollTop`, it is one that the reader comes back to. */
const props = defineProps<{ page: Page; place: Place & { scrollTop?: number }; words: readonly string[] }>();
const emit = defineEmits<{ go: [place: Place] }>();
const article = ref<HTMLElement>();

function markWords(root: HTMLElement): void {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  const marked = (textContent: string) => Object.assign(document.createElement('mark'), { textContent });
  for (const text of texts)
    text.replaceWith(...splitAtWords(text.data, props.words).map((piece, i) => (i % 2 ? marked(piece) : piece)));
}

async function show(): Promise<void> {
  const [root, { place }] = [article.value!, props];
  root.innerHTML = props.page.html;
  if (props.words.length > 0) markWords(root);
  // A picture that loaded later would push the heading out of sight.
  await Promise.allSettled([...root.querySelectorAll('img')].map((image) => image.decode()));
  if (place !== props.place) return;
  root.scrollTop = place.scrollTop ?? 0;
  if (place.scrollTop === undefined) document.getElementById(ID_PREFIX + place.anchor)?.scrollIntoView();
}
onMounted(show);
watch(() => props.place, show, { flush: 'post' });

function follow(event: MouseEvent): void {
  const href = (event.target as HTMLElement).closest('a')?.dataset.place;
  if (href === undefined) return;
  event.preventDefault();
  article.value!.focus();
  emit('go', placeOf(href, props.page.name));
}

defineExpose({ scrollTop: () => article.value!.scrollTop });
</script>

<template>
  <article
    ref="article"
    class="help-page"
    tabindex="0"
    :aria-label="page.title"
    :data-page="page.name"
    @click="follow"
    @auxclick.middle="follow"
  />
</template>

<style>
.help-page {
  padding: 8px max(28px, 50% - 420px) 40px;
  overflow: auto;
  font-size: 14px;
  line-height: 1.55;
  scroll-padding-top: 12px;
}
.help-page :is(h2, h3) {
  margin: 22px 0 6px;
  color: inherit;
  font-size: 18px;
  letter-spacing: 0;
  text-transform: none;
}
.help-page h3 {
  font-size: 15px;
}
.help-page :is(p, table) {
  margin: 10px 0;
}
.help-page a {
  color: var(--accent);
}
.help-page img {
  max-width: 100%;
  border: 1px solid var(--line);
}
.help-page :is(code, pre) {
  padding: 1px 4px;
  border-radius: 4px;
  background: var(--panel);
  font-size: 13px;
  white-space: pre-wrap;
}
.help-page table {
  width: 100%;
  border-collapse: collapse;
}
.help-page :is(th, td) {
  padding: 4px 12px 4px 0;
  border-bottom: 1px solid var(--line);
  text-align: left;
  vertical-align: top;
}
.help-page[data-page='keys.md'] th:first-child {
  width: 30%;
}
</style>
