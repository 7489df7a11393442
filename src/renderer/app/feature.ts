// What a feature adds to the window. In its folder, `actions.ts` declares its actions and their place in the menus, and
// `feature.ts` gives their handlers and its components. Each `feature.ts` is found automatically; each `actions.ts` is
// listed in `action-list.ts`, which fixes their order and types their ids.
import { h, type Component } from 'vue';
import type { PartKind } from '../../core/harness/parts/parts';

/**
 * What a context menu is opened on. `part` is any part, `element` any single element, and `several` more than one.
 * `sheet` and `space` are the backgrounds of the 2D and 3D views, `window` is any other place, and `tool` is every
 * place while a tool is active.
 */
// prettier-ignore
export type MenuTarget =
  | PartKind | 'part' | 'node' | 'segment' | 'element' | 'several' | 'member'
  | 'sheet' | 'space' | 'window' | 'tool';

export interface ActionInfo {
  label: string;
  /** In Electron's notation. */
  shortcut?: string;
  /** What the action lacks while it is disabled. It completes the sentence "This needs …". */
  needs?: string;
  /** The context menus that offer the action. */
  on?: MenuTarget[];
  /** For a tool: its label in the drawing's context menu, from which it starts at the clicked spot. */
  here?: string;
}

interface FeatureActions<Id extends string> {
  actions: Record<Id, ActionInfo>;
  /** By a menu's title, the groups of actions that the feature adds to that menu. */
  menus: Record<string, NoInfer<Id>[][]>;
}

export const defineActions = <Id extends string>(actions: FeatureActions<Id>): FeatureActions<Id> => actions;

/** An action is enabled while `isEnabled` is truthy. */
export type ActionHandler = [isEnabled: unknown, run: () => unknown];

/** The handler of an action that is enabled while there is something to act on. */
export function actOn<T>(target: T | undefined | false, run: (target: T) => unknown): ActionHandler {
  return [target, () => target && run(target)];
}

/** For a feature's `dialogs`. The dialog exists only while it is open, so it costs nothing otherwise and starts afresh. */
export const whileOpen =
  (isOpen: () => boolean, dialog: Component): Component =>
  () =>
    isOpen() ? h(dialog) : null;

export interface Tab {
  id: string;
  title: string;
  /** A tab with a lower number comes first. */
  order: number;
  component: Component;
  /** Shown after the title. */
  badge?: Component;
}

export interface Feature<Id extends string = string> {
  /** Runs in a computed, so it may read the stores. */
  handlers(): Record<Id, ActionHandler>;
  /** Tabs of the side panel, after Harness, Parts and Package. */
  sideTabs?: Tab[];
  /** Tabs of the panel below the drawing. */
  bottomTabs?: Tab[];
  /** Mounted while a file is open. Each dialog decides for itself whether it shows. */
  dialogs?: Component[];
  /** Mounted like the dialogs, between the toolbar and the drawing. */
  banners?: Component[];
}

/** `_actions` serves only the type check that each action has a handler. */
export const defineFeature = <Id extends string>(
  _actions: FeatureActions<Id>,
  feature: Feature<NoInfer<Id>>,
): Feature<Id> => feature;
