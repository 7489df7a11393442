// What an area of work adds to the window. Each file in `features/` is one, and is found by itself.
import type { Component } from 'vue';
import type { Area } from '../../bridge/area';

export type Handler = [isEnabled: unknown, run: () => unknown];

export interface Tab {
  id: string;
  title: string;
  /** Lower comes first. */
  order: number;
  component: Component;
  /** Shown after the title. */
  badge?: Component;
}

export interface Feature<Id extends string = string> {
  /** Runs in a computed, so it may read the stores. */
  handlers(): Record<Id, Handler>;
  /** Beside Harness, Parts and Package. */
  sideTabs?: Tab[];
  /** Below the drawing. */
  bottomTabs?: Tab[];
  /** Mounted while a file is open. Each decides whether it shows. */
  dialogs?: Component[];
  /** Between the toolbar and the drawing, likewise. */
  banners?: Component[];
}

export const defineFeature = <Id extends string>(_area: Area<Id>, feature: Feature<NoInfer<Id>>): Feature<Id> =>
  feature;
