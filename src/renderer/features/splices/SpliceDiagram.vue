<script setup lang="ts">
import { computed } from 'vue';
import { shortened } from '../../../core/drawing/labels';
import { sumIfKnown } from '../../../core/lists';
import { mm2 } from '../../../core/wording';
import type { SideView } from './side-views';

const props = defineProps<{ sides: SideView[]; isMirrored?: boolean }>();

const [WIDTH, HALF_BODY, HEADING_HEIGHT] = [300, 22, 34];
/** A side has one more row than this. It shows the last wire, or how many wires are left out. */
const MAX_WIRES = 12;
const shownSides = computed((): SideView[] => {
  const [first, second] = props.sides;
  // Wires from three directions, or some without a route, do not make two sides, so they are shown together.
  if (first?.isDerived && first.colourName === 'splice' && second) {
    const wires = props.sides.flatMap((side) => side.wires);
    const areaMm2 = sumIfKnown(props.sides.map((side) => side.areaMm2));
    return [{ ...first, name: 'Wires', faces: undefined, wires, areaMm2 }];
  }
  const shown = props.sides.slice(0, props.sides[0]?.colourName === 'left' ? 2 : 1);
  return props.isMirrored ? shown.reverse() : shown;
});
const rows = computed(() => Math.min(Math.max(2, ...shownSides.value.map((side) => side.wires.length)), MAX_WIRES + 1));
const height = computed(() => HEADING_HEIGHT + rows.value * 15 + 6);
const middle = computed(() => HEADING_HEIGHT + (rows.value * 15) / 2);

const drawn = computed(() =>
  shownSides.value.map((side, index) => {
    const sign = index === 0 ? -1 : 1;
    const x = (fromCentre: number): number => WIDTH / 2 + sign * fromCentre;
    const shown = side.wires.slice(0, side.wires.length > MAX_WIRES + 1 ? MAX_WIRES : undefined);
    const count = Math.min(side.wires.length, MAX_WIRES + 1);
    const wires = shown.map((wire, i) => {
      const rowFromMiddle = i - (count - 1) / 2;
      const [y, yAtBody] = [middle.value + rowFromMiddle * 15, middle.value + rowFromMiddle * Math.min(4, 18 / count)];
      const [base = 'var(--unknown)', stripe] = wire.colours.map(({ css }) => css);
      const width = Math.min(2 + 2 * Math.sqrt(wire.areaMm2 ?? 0.5), 8);
      return {
        ...wire,
        y,
        base,
        stripe,
        width,
        path: `M${x(92)} ${y}H${x(70)}C${x(44)} ${y} ${x(48)} ${yAtBody} ${x(HALF_BODY)} ${yAtBody}`,
      };
    });
    return {
      side,
      x,
      wires,
      more: side.wires.length - shown.length,
      outward: index === 0 ? 'end' : 'start',
      inward: index === 0 ? 'start' : 'end',
    };
  }),
);
const summary = computed(() =>
  shownSides.value.map((side) => `${side.name}: ${side.wires.length} wires, ${mm2(side.areaMm2)}`).join('; '),
);
</script>

<template>
  <svg class="diagram" :viewBox="`0 0 ${WIDTH} ${height}`" role="img" :aria-label="summary">
    <g v-for="{ side, x, wires, more, outward, inward } in drawn" :key="side.colourName">
      <text :x="x(143)" y="15" :text-anchor="inward" class="title">
        {{ shortened(side.name, 12) }} ·
        <tspan :class="{ outside: side.warnings.length }">{{ mm2(side.areaMm2) }}</tspan>
      </text>
      <text v-if="side.faces" :x="x(143)" y="28" :text-anchor="inward" class="note">
        towards {{ shortened(side.faces, 15) }}
      </text>
      <g v-for="wire in wires" :key="wire.id" fill="none">
        <path :d="wire.path" class="rim" :stroke-width="wire.width + 1.4" />
        <path :d="wire.path" :style="{ stroke: wire.base }" :stroke-width="wire.width" />
        <path v-if="wire.stripe" :d="wire.path" :stroke="wire.stripe" :stroke-width="wire.width / 3" />
        <text :x="x(96)" :y="wire.y + 3.5" :text-anchor="outward">{{ shortened(wire.name, 9) }}</text>
      </g>
      <text v-if="more" :x="x(96)" :y="height - 10" :text-anchor="outward" class="note">+{{ more }}</text>
      <path
        :d="`M${x(0)} ${middle - 14}H${x(HALF_BODY - 4)}L${x(HALF_BODY + 2)} ${middle - 10}v20L${x(HALF_BODY - 4)} ${middle + 14}H${x(0)}z`"
        class="body"
        :class="{ derived: side.isDerived }"
        :style="{ fill: `var(--${side.colourName})` }"
      />
    </g>
    <path v-if="drawn.length === 1" :d="`M${WIDTH / 2} ${middle - 14}a14 14 0 0 1 0 28z`" class="body cap" />
  </svg>
</template>

<style scoped>
.diagram {
  width: 100%;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--paper);
}
text {
  fill: var(--text);
  font-size: 10px;
}
.title {
  font-size: 11.5px;
  font-weight: 600;
}
.note {
  fill: var(--muted);
}
.outside {
  fill: var(--error);
}
.rim {
  stroke: var(--muted);
}
.body {
  stroke: var(--outline);
}
.derived {
  fill-opacity: 0.35;
  stroke-dasharray: 3 2;
}
.cap {
  fill: var(--splice);
}
</style>
