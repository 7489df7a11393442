// The inspector's views in the engineer's terms. Each file in `sections/` is one, and says what it is for.
import type { Component } from 'vue';
import type { Vec } from '../../../core/model/vec';

export interface Section {
  /** Lower comes first. All follow the table of facts; its lists stand at 50. */
  order: number;
  /** The props of the component, or nothing where the section does not apply. */
  propsFor(element: Vec<unknown>): Record<string, unknown> | false | undefined;
  component: Component;
}

export const FACTS_ORDER = 50;

const found = import.meta.glob<Section>('../../**/*-section.ts', { eager: true, import: 'section' });
const SECTIONS = Object.entries(found).sort(([, a], [, b]) => a.order - b.order);

export function sectionsFor(element: Vec<unknown>) {
  return SECTIONS.flatMap(([path, section]) => {
    const props = section.propsFor(element);
    return props ? [{ ...section, key: `${path} ${element.row}`, props }] : [];
  });
}
