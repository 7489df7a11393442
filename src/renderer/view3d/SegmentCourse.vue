<script setup lang="ts">
import { computed } from 'vue';
import { hookLengthMm, tightBendsOf, tightestRadiusMm } from '../../core/harness/bundles/bends';
import { courseOf, curveMismatchOf, positionCountOf } from '../../core/harness/geometry/course-3d';
import type { Segment } from '../../core/harness/topology/topology';
import { mm } from '../../core/wording';
import { useDocument } from '../document/document';
import { bendText, mismatchText, positionsText } from './wording';

/** Rounding leaves a straight curve with a radius of some kilometres. */
const STRAIGHT_MM = 1e5;

const props = defineProps<{ segment: Segment }>();
const document = useDocument();
const shown = computed(() => {
  const [workspace, course] = [document.current?.workspace, courseOf(props.segment)];
  if (!workspace || !course) return undefined;
  const radius = tightestRadiusMm(props.segment, hookLengthMm(workspace, props.segment))!;
  const mismatch = curveMismatchOf(props.segment);
  const positions = positionCountOf(props.segment);
  const warnings = [
    ...(positions > 1 ? [positionsText(positions)] : []),
    ...(mismatch ? [mismatchText(mismatch)] : []),
    ...(course.gapMm > 0 ? [`The curve misses a node by ${mm(course.gapMm, 1)}; a straight piece closes the gap`] : []),
    ...tightBendsOf(workspace, props.segment).map(bendText),
  ];
  return {
    ...course,
    warnings,
    bend: radius > STRAIGHT_MM ? 'Straight' : radius === 0 ? 'A corner' : `Radius ${mm(radius, 1)}`,
  };
});
</script>

<template>
  <section v-if="shown" class="stack tight" aria-label="In space">
    <h3>In space</h3>
    <dl class="fields">
      <dt>3D curve</dt>
      <dd>
        {{ mm(shown.lengthMm) }}<span v-if="shown.isImplied" class="muted">, shaped from its ends and tangents</span>
      </dd>
      <dt>Tightest bend</dt>
      <dd>{{ shown.bend }}</dd>
    </dl>
    <p v-for="(text, i) in shown.warnings" :key="i" class="warning">{{ text }}.</p>
  </section>
</template>
