// What the context menu is open on. The actions that it offers declare that themselves, with `on`.
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Vector2 } from '../../core/geometry/vector';
import { kindOf } from '../../core/harness/parts/parts';
import { present } from '../../core/lists';
import type { Vec } from '../../core/model/vec';
import { useSelection } from '../document/selection';
import { useTool } from '../drawing/tools/shared/store';
import type { MenuTarget } from './feature';

/** An entry that is no action of the window, but belongs to the clicked control, as Fill down does to a table. */
export interface ControlEntry {
  label: string;
  shortcut: string;
  run: () => void;
}

const entriesByEvent = new WeakMap<Event, ControlEntry[]>();
/** Gives entries to the menu that this `contextmenu` event is about to open. The innermost control's count. */
export const offerEntries = (event: Event, entries: ControlEntry[]): void =>
  void entriesByEvent.set(event, entriesByEvent.get(event) ?? entries);
export const entriesOffered = (event: Event): ControlEntry[] => entriesByEvent.get(event) ?? [];

interface MenuPlace {
  /** In the window's pixels. */
  at: Vector2;
  /** What the menu is for if there is no element. */
  background: 'sheet' | 'space' | 'window';
  /** Hands the clicked spot to the tool that has just started. */
  startHere?: () => void;
  /** The segment that the clicked element covers. Its tools are offered too. */
  under?: Vec<unknown>;
  entries?: ControlEntry[];
}

/** The menu key is turned into a `contextmenu` event of our own, which unlike the mouse's is not trusted. */
export const isMenuKey = (event: MouseEvent): boolean => !event.isTrusted;

function kindOfElement(element: Vec<unknown>): MenuTarget {
  const part = element.as('OccurrenceOrUsage');
  if (part) return kindOf(part);
  if (element.is('TopologyNode')) return 'node';
  if (element.is('TopologySegment')) return 'segment';
  return element.is('WireElementReference') ? 'wire' : 'other';
}

export const useContextMenu = defineStore('contextMenu', () => {
  const [selection, tool] = [useSelection(), useTool()];
  const opened = shallowRef<MenuPlace & { targets: MenuTarget[] }>();

  function selectedTargets(): MenuTarget[] | undefined {
    const { element, elements, member } = selection;
    if (!element) return member && ['member'];
    if (elements.length > 1) return ['several'];
    return present<MenuTarget>(['element', kindOfElement(element), element.as('OccurrenceOrUsage') && 'part']);
  }

  function open(place: MenuPlace, targets: MenuTarget[] = [place.background]): void {
    opened.value = { ...place, targets: tool.tool === 'select' ? targets : ['tool'] };
    selection.hover(undefined);
  }

  return {
    opened,
    openOnSelection: (place: MenuPlace) => open(place, selectedTargets()),
    /** Selects the element, unless it is a part of the selection already. */
    openOn(element: Vec<unknown> | undefined, place: MenuPlace): void {
      if (element && tool.tool === 'select' && !selection.elements.includes(element)) selection.select(element);
      open(place, element && selectedTargets());
    },
  };
});
