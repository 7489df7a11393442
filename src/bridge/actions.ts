// Every action of the window. Electron's menu, the browser's menu, the palette and the keyboard all read this list.

export interface ActionInfo {
  label: string;
  /** In Electron's notation. */
  shortcut?: string;
}

export const ACTIONS = {
  open: { label: 'Open…', shortcut: 'CmdOrCtrl+O' },
  openSample: { label: 'Open the sample' },
  save: { label: 'Save', shortcut: 'CmdOrCtrl+S' },
  saveAs: { label: 'Save as…', shortcut: 'CmdOrCtrl+Shift+S' },
  saveAsPackage: { label: 'Save as package…' },
  closeFile: { label: 'Close file', shortcut: 'CmdOrCtrl+W' },
  undo: { label: 'Undo', shortcut: 'CmdOrCtrl+Z' },
  redo: { label: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z' },
  find: { label: 'Find by name', shortcut: 'CmdOrCtrl+F' },
  palette: { label: 'Command palette', shortcut: 'CmdOrCtrl+K' },
  spliceTool: { label: 'Place splice', shortcut: 'S' },
  editSplice: { label: 'Move splice or add wires…', shortcut: 'M' },
  flipSplice: { label: 'Flip splice', shortcut: 'R' },
  deleteSplice: { label: 'Delete splice', shortcut: 'Delete' },
  splitTool: { label: 'Split segment', shortcut: 'N' },
  addMembers: { label: 'Add files…' },
  replaceMember: { label: 'Replace member…' },
  exportMember: { label: 'Export member…' },
  removeMember: { label: 'Remove member' },
  createIndex: { label: 'Create index.vec' },
  fit: { label: 'Fit drawing', shortcut: 'F' },
  zoomToSelection: { label: 'Zoom to selection', shortcut: 'Z' },
  zoomIn: { label: 'Zoom in', shortcut: '=' },
  zoomOut: { label: 'Zoom out', shortcut: '-' },
  fileLayout: { label: "Layout: the file's drawing" },
  trueLengthLayout: { label: 'Layout: true to length' },
  schematicLayout: { label: 'Layout: schematic' },
  toggleTheme: { label: 'Switch light and dark' },
} satisfies Record<string, ActionInfo>;

export type ActionId = keyof typeof ACTIONS;

export const infoOfAction = (id: ActionId): ActionInfo => ACTIONS[id];

/** Each menu is a list of groups. */
export const MENUS: Record<string, ActionId[][]> = {
  File: [['open', 'openSample'], ['save', 'saveAs', 'saveAsPackage'], ['closeFile']],
  Edit: [
    ['undo', 'redo'],
    ['find', 'palette'],
  ],
  Harness: [['spliceTool', 'editSplice', 'flipSplice', 'deleteSplice'], ['splitTool']],
  Package: [['addMembers', 'replaceMember', 'exportMember', 'removeMember'], ['createIndex']],
  View: [
    ['fit', 'zoomToSelection', 'zoomIn', 'zoomOut'],
    ['fileLayout', 'trueLengthLayout', 'schematicLayout'],
    ['toggleTheme'],
  ],
};
