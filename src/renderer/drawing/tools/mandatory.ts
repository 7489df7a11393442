// Setting a routing's mandatory segments by clicking them.
import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Segment } from '../../../core/harness/topology/topology';
import { routingsOf, type Wire } from '../../../core/harness/wires/wires';
import { present } from '../../../core/lists';
import { useDocument } from '../../document/document';
import { endTool, hover, SNAP } from './shared/aim';
import { useTool } from './shared/store';
import type { Tool } from './tool';

export const useMandatory = defineStore('mandatory', () => {
  const [document, tool] = [useDocument(), useTool()];
  /**
   * The routing is remembered by its index among the wire's, because the first edit replaces a shared routing by a
   * copy.
   */
  const chosen = shallowRef<{ wire: Wire; index: number }>();
  const routing = () => chosen.value && routingsOf(chosen.value.wire)[chosen.value.index];
  const segments = computed(
    () => (document.current && tool.tool === 'mandatory' && routing()?.refs('MandatorySegment')) || [],
  );

  function start(wire: Wire, index = 0): void {
    chosen.value = { wire, index };
    tool.choose('mandatory');
  }

  function toggle(segment: Segment): void {
    const { wire } = chosen.value!;
    const wanted = segments.value.includes(segment)
      ? segments.value.filter((each) => each !== segment)
      : [...segments.value, segment];
    const special = routing()?.flag('SpecialRouted');
    const mandatory = wanted.map(({ id }) => id);
    document.run({
      op: 'setRouting',
      wire: wire.id,
      routing: routing()?.id,
      mandatory,
      special,
      member: document.memberOf(wire),
    });
    tool.choose('mandatory');
  }

  return { chosen, segments, start, toggle };
});

export const mandatoryTool: Tool = {
  point: hover,
  preview: ({ layout }) => ({
    hint: 'Click a segment that the wire must pass; click it again to lift that. Esc ends the tool.',
    showsSelection: true,
    litLines: present(useMandatory().segments.map((segment) => layout.lines.get(segment))),
  }),
  confirm(pointer) {
    if (!pointer?.near || pointer.near.gap > 2 * SNAP) return false;
    useMandatory().toggle(pointer.near.position.segment);
    return true;
  },
  whyNot: () => 'Only a segment can be mandatory. Click on one, or press Esc to end the tool.',
  cancel: endTool,
};
