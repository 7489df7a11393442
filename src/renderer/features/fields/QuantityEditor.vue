<script setup lang="ts">
// Edits a number or a range, with its unit. The tolerance is in the same unit.
import { computed } from 'vue';
import { refuse } from '../../../core/errors';
import { parseTolerance } from '../../../core/harness/placements/tolerances';
import { childElementsOf, unitText, valueText } from '../../../core/model/value-text';
import type { Vec } from '../../../core/model/vec';
import { useDocument } from '../../document/document';
import { ambiguityIn } from '../../drawing/tools/shared/spot';
import CommitInput from '../../ui/CommitInput.vue';
import { runTyped } from '../../ui/typed-measures';
import { useInspection } from '../inspector/store';
import { addressed, askToRemove, setTargets, setValues } from './edits';
import FieldValues from './FieldValues.vue';

const props = defineProps<{ element: Vec<unknown>; label: string }>();
const [document, inspection] = [useDocument(), useInspection()];
const unit = computed(() => document.current && unitText(props.element.as('ValueWithUnit')?.ref('UnitComponent')));
const tolerance = computed(() => document.current && childElementsOf(props.element, 'Tolerance')[0]);
const toleranceText = computed(() => (document.current && tolerance.value ? valueText(tolerance.value) : ''));

function pickUnit(): void {
  const { element } = props;
  const field = element.vecClass!.fields.get('UnitComponent')!;
  inspection.open({ file: element.file, field, done: ({ id }) => setTargets(element, field.name, [id]) });
}

function setTolerance(text: string): unknown {
  const [old, bounds] = [tolerance.value, parseTolerance(text)];
  if (!text) return old && askToRemove(old);
  const ambiguity = ambiguityIn(text);
  if (ambiguity) return runTyped(() => refuse(ambiguity));
  if (!bounds || /[a-z]/i.test(text))
    return runTyped(() => refuse(`"${text}" is no tolerance; write it as 5 or +10/-5, with no unit`));
  const values = { LowerBoundary: bounds.lowerMm, UpperBoundary: bounds.upperMm };
  if (!old) return document.run({ op: 'addElement', ...addressed(props.element), field: 'Tolerance', values });
  return document.runAll(
    'Set tolerance',
    Object.entries(values).map(([field, value]) => setValues(old, field, [value])),
  );
}
</script>

<template>
  <div class="quantity">
    <template v-if="element.supports('Minimum')">
      <FieldValues class="grow" :element="element" name="Minimum" :label="`${label}, minimum`" />
      <span class="muted">to</span>
      <FieldValues class="grow" :element="element" name="Maximum" :label="`${label}, maximum`" />
    </template>
    <template v-else>
      <FieldValues class="amount grow" :element="element" name="ValueComponent" :label="label" />
      <CommitInput
        class="grow"
        placeholder="±"
        :aria-label="`${label}, tolerance`"
        :value="toleranceText"
        @commit="setTolerance"
      />
    </template>
    <button
      type="button"
      class="clip"
      title="Another unit. The number is not converted."
      :aria-label="`${label}, unit`"
      @click="pickUnit"
    >
      {{ unit || '?' }}
    </button>
  </div>
</template>

<style scoped>
.quantity {
  display: flex;
  align-items: baseline;
  gap: 3px;
}
.amount {
  flex: 1.5;
}
button {
  display: block;
  max-width: 80px;
  padding: 0 6px;
}
</style>
