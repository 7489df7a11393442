// Every action of the window. Electron's menu, the browser's menu, the palette and the keyboard all read this list.
import type { MenuData } from '../../bridge/menu';
import { checksActions } from '../features/checks/actions';
import { compareActions } from '../features/compare/actions';
import { connectorsActions } from '../features/connectors/actions';
import { documentsActions } from '../features/documents/actions';
import { formboardActions } from '../features/formboard/actions';
import { inspectorActions } from '../features/inspector/actions';
import { optimiserActions } from '../features/optimiser/actions';
import { productionRulesActions } from '../features/production-rules/actions';
import { reportsActions } from '../features/reports/actions';
import { splicesActions } from '../features/splices/actions';
import { variantsActions } from '../features/variants/actions';
import { wiresActions } from '../features/wires/actions';
import type { ActionInfo } from './feature';

const BASIC_ACTIONS = {
  newFile: { label: 'New harness', shortcut: 'CmdOrCtrl+N' },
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
  rename: { label: 'Rename', shortcut: 'F2' },
  deleteSelection: { label: 'Delete…', shortcut: 'Delete' },
  drawTool: { label: 'Draw segments', shortcut: 'B' },
  joinSegments: { label: 'Join segments at node', shortcut: 'J' },
  mergeNodes: { label: 'Merge two nodes' },
  turnLeft: { label: 'Rotate branch left', shortcut: '[' },
  turnRight: { label: 'Rotate branch right', shortcut: ']' },
  mirrorBranch: { label: 'Mirror branch', shortcut: 'I' },
  addBend: { label: 'Add a bend to the segment' },
  removeBends: { label: "Remove the segment's bends" },
  partTool: { label: 'Place connector, fixing, grommet or channel', shortcut: 'P' },
  clipsTool: { label: 'Place clips along a path', shortcut: 'C' },
  protectionTool: { label: 'Place tube, tape or sleeve', shortcut: 'T' },
  unplace: { label: 'Take off the harness' },
  addLibrary: { label: 'Add parts library…' },
  dimensionTool: { label: 'Add dimension', shortcut: 'D' },
  measureTool: { label: 'Measure', shortcut: 'L' },
  defaultTolerances: { label: 'Default tolerances…' },
  wireTool: { label: 'Add wire', shortcut: 'W' },
  routeSelection: { label: 'Route selected wires' },
  routeMissing: { label: 'Route unrouted wires' },
  routeAll: { label: 'Route all wires again' },
  mandatoryTool: { label: 'Set mandatory segments' },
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
  layOutAgain: { label: 'Lay out again' },
  show2d: { label: 'Show 2D', shortcut: '2' },
  show3d: { label: 'Show 3D', shortcut: '3' },
  showBoth: { label: 'Show 2D and 3D', shortcut: '4' },
  lookIso: { label: '3D view: isometric', shortcut: '5' },
  lookFront: { label: '3D view: front', shortcut: '6' },
  lookRear: { label: '3D view: rear' },
  lookLeft: { label: '3D view: left', shortcut: '7' },
  lookRight: { label: '3D view: right' },
  lookTop: { label: '3D view: top', shortcut: '8' },
  lookBottom: { label: '3D view: bottom' },
  colourByKind: { label: 'Colour by kind of part' },
  colourByDiameter: { label: 'Colour by diameter' },
  colourByProtection: { label: 'Colour by protection' },
  colourByBend: { label: 'Colour by bend radius' },
  toggleProtections: { label: 'Show or hide protections in 3D' },
  exportGltf: { label: 'Export 3D as glTF…' },
  exportPng: { label: 'Export 3D as PNG…' },
  toggleTheme: { label: 'Switch light and dark' },
} satisfies Record<string, ActionInfo>;

/** In the order of the command palette. */
const ACTIONS = {
  ...BASIC_ACTIONS,
  ...checksActions.actions,
  ...connectorsActions.actions,
  ...documentsActions.actions,
  ...inspectorActions.actions,
  ...reportsActions.actions,
  ...splicesActions.actions,
  ...variantsActions.actions,
  ...wiresActions.actions,
  ...productionRulesActions.actions,
  ...optimiserActions.actions,
  ...formboardActions.actions,
  ...compareActions.actions,
};

export type BasicActionId = keyof typeof BASIC_ACTIONS;
export type ActionId = keyof typeof ACTIONS;

export const ACTION_IDS = Object.keys(ACTIONS) as ActionId[];

export const infoOfAction = (id: ActionId): ActionInfo => ACTIONS[id];

const BASIC_MENUS: Record<string, ActionId[][]> = {
  File: [['newFile', 'open', 'openSample'], ['save', 'saveAs', 'saveAsPackage'], ['closeFile']],
  Edit: [
    ['undo', 'redo'],
    ['rename', 'deleteSelection'],
    ['find', 'palette'],
  ],
  Topology: [
    ['drawTool', 'splitTool', 'joinSegments', 'mergeNodes'],
    ['turnLeft', 'turnRight', 'mirrorBranch'],
    ['addBend', 'removeBends'],
  ],
  Parts: [
    ['spliceTool', 'editSplice', 'flipSplice'],
    ['partTool', 'clipsTool', 'protectionTool', 'unplace'],
    ['addLibrary'],
  ],
  Dimensions: [['dimensionTool', 'measureTool'], ['defaultTolerances']],
  Wires: [['wireTool'], ['routeSelection', 'routeMissing', 'routeAll', 'mandatoryTool']],
  Review: [],
  Package: [['addMembers', 'replaceMember', 'exportMember', 'removeMember'], ['createIndex']],
  View: [
    ['show2d', 'show3d', 'showBoth'],
    ['fit', 'zoomToSelection', 'zoomIn', 'zoomOut'],
    ['fileLayout', 'trueLengthLayout', 'schematicLayout', 'layOutAgain'],
    ['toggleTheme'],
  ],
  '3D': [
    ['lookIso', 'lookFront', 'lookRear', 'lookLeft', 'lookRight', 'lookTop', 'lookBottom'],
    ['colourByKind', 'colourByDiameter', 'colourByProtection', 'colourByBend', 'toggleProtections'],
    ['exportGltf', 'exportPng'],
  ],
};

/** In the order in which their groups follow the basic ones in a menu. */
const FEATURE_ACTIONS = [
  inspectorActions,
  documentsActions,
  splicesActions,
  wiresActions,
  productionRulesActions,
  connectorsActions,
  variantsActions,
  checksActions,
  reportsActions,
  optimiserActions,
  formboardActions,
  compareActions,
];

/** Each menu is a list of groups. Closing the file stays last in its menu. */
export const MENUS: Record<string, ActionId[][]> = Object.fromEntries(
  Object.entries(BASIC_MENUS).map(([title, own]) => {
    const groups = [...own, ...FEATURE_ACTIONS.flatMap(({ menus }): ActionId[][] => menus[title] ?? [])];
    return [title, groups.sort((a, b) => Number(a[0] === 'closeFile') - Number(b[0] === 'closeFile'))];
  }),
);

export const menuData = (): MenuData[] =>
  Object.entries(MENUS).map(([title, groups]) => ({
    title,
    groups: groups.map((group) => group.map((id) => ({ id, ...infoOfAction(id) }))),
  }));
