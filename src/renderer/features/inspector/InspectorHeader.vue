<script setup lang="ts">
import { ArrowLeft, ArrowRight } from '@lucide/vue';
import { computed } from 'vue';
import { isHarnessObject, harnessObjectsOf } from '../../../core/harness/parts/harness-objects';
import { ownersOf } from '../../../core/model/address';
import { classWords } from '../../../core/model/names';
import type { Vec } from '../../../core/model/vec';
import ActionButton from '../../app/ActionButton.vue';
import { useDocument } from '../../document/document';
import ElementLink from '../../ui/ElementLink.vue';

const props = defineProps<{ type: string; name: string; element?: Vec<unknown> }>();
const document = useDocument();
const MAX_SUBJECTS = 4;
const owners = computed(() => (props.element ? ownersOf(props.element) : []));
const subjects = computed(() => {
  const { element } = props;
  return document.current && element && !isHarnessObject(element) && !element.as('PartVersion')
    ? harnessObjectsOf(element)
    : [];
});
</script>

<template>
  <header>
    <div class="row">
      <h3 class="grow">{{ type }}</h3>
      <ActionButton class="quiet" action="goBack" :icon="ArrowLeft" />
      <ActionButton class="quiet" action="goForward" :icon="ArrowRight" />
    </div>
    <h2 :class="{ long: name.length > 28 }">{{ name }}</h2>
    <nav v-if="owners.length > 0" class="owners muted" aria-label="Owners">
      <template v-for="(owner, i) in owners" :key="owner.row">
        <span v-if="i > 0" aria-hidden="true">›</span>
        <ElementLink :to="owner" :title="classWords(owner)" />
      </template>
    </nav>
    <p v-if="subjects.length > 0" class="subjects muted">
      Concerns
      <template v-for="(subject, i) in subjects.slice(0, MAX_SUBJECTS)" :key="subject.row"
        >{{ i > 0 ? ', ' : '' }}<ElementLink :to="subject"
      /></template>
      {{ subjects.length > MAX_SUBJECTS ? `and ${subjects.length - MAX_SUBJECTS} more` : '' }}
    </p>
  </header>
</template>

<style scoped>
.row {
  gap: 0;
  margin: -4px -6px -2px 0;
}
.long {
  font-size: 13px;
}
.owners {
  display: flex;
  gap: 4px;
  font-size: 12px;
}
.owners button.link,
.owners button.link:hover:enabled {
  min-width: 22px;
  overflow: hidden;
  color: var(--muted);
  text-align: center;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.subjects {
  font-size: 12px;
}
</style>
