export interface ActionInfo {
  label: string;
  /** In Electron's notation. */
  shortcut?: string;
}

/** The actions of one area of work, and the groups that they add to the menus. */
export interface Area<Id extends string> {
  actions: Record<Id, ActionInfo>;
  menus: Record<string, NoInfer<Id>[][]>;
}

export const defineArea = <Id extends string = never>(area: Area<Id>): Area<Id> => area;
