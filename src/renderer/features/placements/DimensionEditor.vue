<script setup lang="ts">
import { computed } from 'vue';
import { dimensionValuesOf, type Dimension } from '../../../core/harness/placements/dimensions';
import type { Tolerance } from '../../../core/harness/placements/tolerances';
import { isToUnlocatedPoint } from '../../../core/harness/topology/measurement-points';
import { mm } from '../../../core/wording';
import { useDocument } from '../../document/document';
import CommitInput from '../../ui/CommitInput.vue';
import { lengthIn, lengthText, runTyped, textOfTolerance, toleranceIn } from '../../ui/typed-measures';

const props = defineProps<{ dimension: Dimension }>();
const document = useDocument();
const values = computed(() => (void document.current, dimensionValuesOf(props.dimension)));
const change = (make: () => { valueMm?: number | null; tolerance?: Tolerance | null }) =>
  runTyped(() => ({
    op: 'setDimension',
    dimension: props.dimension.id,
    member: document.memberOf(props.dimension),
    ...make(),
  }));
</script>

<template>
  <label for="value">Value, mm</label>
  <div class="row">
    <CommitInput
      id="value"
      class="grow"
      :value="lengthText(values.valueMm)"
      @commit="(text) => change(() => ({ valueMm: lengthIn(text) }))"
    />
    <label class="row">
      <input
        type="checkbox"
        :checked="values.isCalculated"
        @change="change(() => ({ valueMm: values.isCalculated ? values.valueMm : null }))"
      />
      Calculated
    </label>
  </div>
  <label for="limits">Tolerance, mm</label>
  <CommitInput
    id="limits"
    :value="values.isDefault ? '' : textOfTolerance(values.tolerance)"
    :placeholder="values.isDefault ? `${textOfTolerance(values.tolerance)} by default` : 'none'"
    @commit="(text) => change(() => ({ tolerance: toleranceIn(text) }))"
  />
  <p v-if="!values.holds" class="warning" role="alert">
    It says {{ mm(values.valueMm) }}, but the distance is {{ mm(values.measuredMm) }}.
    <template v-if="isToUnlocatedPoint(dimension)"
      >The file does not say where on its part the measurement point lies, so Problems does not list this.</template
    >
  </p>
</template>

<style scoped>
p {
  grid-column: 1 / -1;
}
</style>
