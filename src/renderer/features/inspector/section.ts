// A section is a part of the inspector's Overview tab. Any file of the renderer that is named `*-section.ts` adds one,
// by exporting it as `section`.
import type { Component } from 'vue';
import type { Vec } from '../../../core/model/vec';

export interface InspectorSection {
  /**
   * A lower order comes first. All sections follow the table of facts, and the lists of the fact sheet stand at
   * `LISTS_ORDER`.
   */
  order: number;
  /** Returns the props of `component`, or nothing if the section does not apply to the element. */
  propsFor(element: Vec<unknown>): Record<string, unknown> | false | undefined;
  component: Component;
}

export const LISTS_ORDER = 50;

const sectionsByPath = import.meta.glob<InspectorSection>('../../**/*-section.ts', { eager: true, import: 'section' });
const SECTIONS = Object.entries(sectionsByPath).sort(([, a], [, b]) => a.order - b.order);

export function sectionsFor(element: Vec<unknown>) {
  return SECTIONS.flatMap(([path, section]) => {
    const props = section.propsFor(element);
    return props ? [{ ...section, key: `${path} ${element.row}`, props }] : [];
  });
}
