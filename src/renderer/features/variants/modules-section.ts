import { isTemplate, partOf } from '../../../core/harness/parts/parts';
import { conditionsOf } from '../../../core/harness/variants/conditions';
import { assembliesOf, isModule, modulesIn, structureOf } from '../../../core/harness/variants/structures';
import type { InspectorSection } from '../inspector/section';
import PartModules from './PartModules.vue';

export const section: InspectorSection = {
  order: 58,
  propsFor(element) {
    const part = element.is('WireElementReference') ? partOf(element) : element.as('OccurrenceOrUsage');
    if (!part || isTemplate(part) || isModule(structureOf(part))) return false;
    return [modulesIn(part.file), assembliesOf(part), conditionsOf(part)].some((each) => each[0]) && { part };
  },
  component: PartModules,
};
