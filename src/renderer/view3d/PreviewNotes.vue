<script setup lang="ts">
import { computed } from 'vue';
import type { Vector3 } from '../../core/geometry/vector';
import { radiusShareOf } from '../../core/harness/bundles/bends';
import { CURVE_TOLERANCE_MM, positionCountOf } from '../../core/harness/geometry/course-3d';
import type { Segment } from '../../core/harness/topology/topology';
import type { PreviewModel } from '../../core/preview/model';
import { counted } from '../../core/wording';
import ElementLink from '../ui/ElementLink.vue';
import { FLAT_NOTE } from './use-viewer';
import { bendsText, mismatchText, positionsText } from './wording';

const props = defineProps<{ model: PreviewModel }>();
const emit = defineEmits<{ zoomTo: [point: Vector3] }>();

const MOST_ROWS = 200;

const groups = computed(
  (): { key: string; title: string; rows: { segment: Segment; text?: string; point?: Vector3 }[] }[] => {
    const { scene, isFlat, mismatches, tightBends } = props.model;
    const makeshift = [...scene.layout.makeshift].map((segment) => ({ segment }));
    const unmeasured = scene.bundles.filter(({ lengthMm }) => isFlat && lengthMm === undefined);
    const repeated = scene.bundles.flatMap(({ segment }) => {
      const count = positionCountOf(segment);
      return count > 1 ? { segment, text: positionsText(count) } : [];
    });
    const bends = tightBends
      .map((own) => ({ ...own[0]!, text: bendsText(own) }))
      .sort((a, b) => radiusShareOf(a) - radiusShareOf(b));
    // The problems panel also has one row for each segment, and keeps estimates apart.
    const [stated, estimated] = [bends.filter((each) => !each.isImplied), bends.filter((each) => each.isImplied)];
    return [
      {
        key: 'makeshift',
        title: `${counted(makeshift.length, 'segment')} ${isFlat ? 'not to scale' : 'without 3D data'}`,
        rows: makeshift,
      },
      { key: 'unmeasured', title: `${counted(unmeasured.length, 'segment')} of unknown length`, rows: unmeasured },
      { key: 'repeated', title: `${counted(repeated.length, 'segment')} with several positions`, rows: repeated },
      {
        key: 'length',
        title: `${counted(mismatches.length, 'curve')} more than ${CURVE_TOLERANCE_MM} mm off in length`,
        rows: mismatches.map((each) => ({ ...each, text: mismatchText(each) })),
      },
      { key: 'bend', title: `${counted(stated.length, 'segment')} bent too tightly`, rows: stated },
      { key: 'estimate', title: `${counted(estimated.length, 'segment')} probably bent too tightly`, rows: estimated },
    ].filter(({ rows }) => rows.length > 0);
  },
);
</script>

<template>
  <section class="notes stack tight" aria-label="Notes on the 3D view">
    <p v-if="model.isFlat" class="warning">{{ FLAT_NOTE }}</p>
    <details v-for="{ key, title, rows } in groups" :key="key" class="warning" name="notes">
      <summary>{{ title }}</summary>
      <ul>
        <li v-for="({ segment, text, point }, i) in rows.slice(0, MOST_ROWS)" :key="i">
          <ElementLink :to="segment" @click="point && emit('zoomTo', point)" />
          <div>{{ text }}</div>
        </li>
        <li v-if="rows.length > MOST_ROWS">and {{ rows.length - MOST_ROWS }} more</li>
      </ul>
    </details>
  </section>
</template>

<style scoped>
.notes {
  position: absolute;
  top: 6px;
  left: 6px;
  align-items: start;
  max-width: min(340px, 60%);
  font-size: 12px;
  pointer-events: none;
}
.warning {
  padding: 3px 8px;
  pointer-events: auto;
}
summary {
  cursor: pointer;
}
ul {
  max-height: 24vh;
  margin: 0;
  padding: 0;
  overflow: auto;
  list-style: none;
}
li {
  margin-top: 5px;
}
</style>
