// Every action of the window. Electron's menu, the browser's menu, the palette and the keyboard all read this list.
import type { MenuData } from '../../bridge/menu';
import { checksActions } from '../features/checks/actions';
import { compareActions } from '../features/compare/actions';
import { connectorsActions } from '../features/connectors/actions';
import { copyingActions } from '../features/copying/actions';
import { documentsActions } from '../features/documents/actions';
import { formboardActions } from '../features/formboard/actions';
import { helpActions } from '../features/help/actions';
import { inspectorActions } from '../features/inspector/actions';
import { librariesActions } from '../features/libraries/actions';
import { optimiserActions } from '../features/optimiser/actions';
import { panelsActions } from '../features/panels/actions';
import { printActions } from '../features/print/actions';
import { productionRulesActions } from '../features/production-rules/actions';
import { replacementActions } from '../features/replacement/actions';
import { reportsActions } from '../features/reports/actions';
import { splicesActions } from '../features/splices/actions';
import { trayActions } from '../features/tray/actions';
import { variantsActions } from '../features/variants/actions';
import { wireListActions } from '../features/wire-list/actions';
import { wireTableActions } from '../features/wire-table/actions';
import { wiresActions } from '../features/wires/actions';
import type { ActionInfo } from './feature';

const BASIC_ACTIONS = {
  newFile: { label: 'New harness', shortcut: 'CmdOrCtrl+N' },
  open: { label: 'Open…', shortcut: 'CmdOrCtrl+O' },
  openSample: { label: 'Open the sample' },
  save: { label: 'Save', shortcut: 'CmdOrCtrl+S' },
  saveAs: { label: 'Save as…', shortcut: 'CmdOrCtrl+Shift+S' },
  saveAsPackage: { label: 'Save as package…', needs: 'a file that is not a package yet' },
  closeFile: { label: 'Close file', shortcut: 'CmdOrCtrl+W' },
  undo: { label: 'Undo', shortcut: 'CmdOrCtrl+Z', needs: 'an edit to undo', on: ['sheet', 'window'] },
  redo: { label: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z', needs: 'an edit that was undone', on: ['sheet', 'window'] },
  find: { label: 'Find by name', shortcut: 'CmdOrCtrl+F', on: ['window'] },
  palette: { label: 'Command palette', shortcut: 'CmdOrCtrl+K', on: ['window'] },
  endTool: { label: 'End the tool', shortcut: 'Escape', needs: 'an active tool', on: ['tool'] },
  spliceTool: {
    label: 'Place splice',
    shortcut: 'S',
    needs: 'a file with a harness',
    on: ['segment'],
    here: 'Place splice here',
  },
  editSplice: {
    label: 'Move splice or add wires…',
    shortcut: 'M',
    needs: 'a selected splice of the harness that is shown',
    on: ['splice'],
  },
  flipSplice: { label: 'Flip splice', shortcut: 'R', needs: 'a selected splice that is oriented', on: ['splice'] },
  rename: {
    label: 'Rename',
    shortcut: 'F2',
    needs: 'one selected node, segment, part, wire or dimension',
    on: ['element'],
  },
  deleteSelection: {
    label: 'Delete…',
    shortcut: 'Delete',
    needs: 'a selected node, segment, part, wire or dimension',
    on: ['element', 'several'],
  },
  drawTool: {
    label: 'Draw segments',
    shortcut: 'B',
    needs: 'a file with a harness',
    on: ['sheet', 'node', 'segment'],
    here: 'Draw from here',
  },
  joinSegments: { label: 'Join segments at node', shortcut: 'J', needs: 'one selected node', on: ['node'] },
  mergeNodes: { label: 'Merge two nodes', needs: 'exactly two selected nodes', on: ['several'] },
  turnLeft: { label: 'Rotate branch left', shortcut: '[', needs: 'one selected segment', on: ['segment'] },
  turnRight: { label: 'Rotate branch right', shortcut: ']', needs: 'one selected segment', on: ['segment'] },
  mirrorBranch: { label: 'Mirror branch', shortcut: 'I', needs: 'one selected segment', on: ['segment'] },
  addBend: { label: 'Add a bend to the segment', needs: 'one selected segment in the file’s drawing', on: ['segment'] },
  removeBends: {
    label: "Remove the segment's bends",
    needs: 'one selected segment with bends in the file’s drawing',
    on: ['segment'],
  },
  partTool: {
    label: 'Place connector, fixing, grommet or channel',
    shortcut: 'P',
    needs: 'a harness with a segment',
    on: ['node', 'segment'],
    here: 'Place part here',
  },
  clipsTool: {
    label: 'Place clips along a path',
    shortcut: 'C',
    needs: 'a harness with a segment',
    on: ['node', 'segment'],
    here: 'Place clips from here',
  },
  protectionTool: {
    label: 'Place tube, tape or sleeve',
    shortcut: 'T',
    needs: 'a harness with a segment',
    on: ['node', 'segment'],
    here: 'Protect from here',
  },
  unplace: {
    label: 'Take off the harness',
    needs: 'one selected part that is placed, other than a splice',
    on: ['part'],
  },
  addLibrary: { label: 'Add parts library…' },
  dimensionTool: {
    label: 'Add dimension',
    shortcut: 'D',
    needs: 'a harness with a segment',
    on: ['node', 'segment', 'connector', 'fixing', 'grommet', 'splice'],
    here: 'Add dimension from here',
  },
  measureTool: {
    label: 'Measure',
    shortcut: 'L',
    needs: 'a harness with a segment',
    on: ['node', 'segment', 'connector', 'fixing', 'grommet', 'splice'],
    here: 'Measure from here',
  },
  defaultTolerances: { label: 'Default tolerances…', needs: 'a file with a harness' },
  wireTool: {
    label: 'Add wire',
    shortcut: 'W',
    needs: 'a file with a harness',
    on: ['connector', 'splice', 'terminal', 'component'],
    here: 'Add wire from here',
  },
  routeSelection: { label: 'Route selected wires', needs: 'selected wires', on: ['wire', 'several'] },
  routeMissing: { label: 'Route unrouted wires', needs: 'a file with a harness' },
  routeAll: { label: 'Route all wires again', needs: 'a file with a harness' },
  mandatoryTool: { label: 'Set mandatory segments', needs: 'one selected wire', on: ['wire'] },
  splitTool: {
    label: 'Split segment',
    shortcut: 'N',
    needs: 'a file with a harness',
    on: ['segment'],
    here: 'Split here',
  },
  addMembers: { label: 'Add files…', needs: 'a package; File > Save as package makes one', on: ['member'] },
  replaceMember: {
    label: 'Replace member…',
    needs: 'a selected file of the package, other than index.vec',
    on: ['member'],
  },
  exportMember: { label: 'Export member…', needs: 'a selected file of the package', on: ['member'] },
  removeMember: {
    label: 'Remove member',
    needs: 'a selected file of the package, other than index.vec',
    on: ['member'],
  },
  createIndex: { label: 'Create index.vec', needs: 'a package without index.vec' },
  fit: { label: 'Fit drawing', shortcut: 'F', needs: 'a file with a harness', on: ['sheet', 'space', 'tool'] },
  zoomToSelection: {
    label: 'Zoom to selection',
    shortcut: 'Z',
    needs: 'a selected element of a harness',
    on: ['element', 'several'],
  },
  zoomIn: { label: 'Zoom in', shortcut: '=', needs: 'a file with a harness' },
  zoomOut: { label: 'Zoom out', shortcut: '-', needs: 'a file with a harness' },
  fileLayout: {
    label: "Layout: the file's drawing",
    needs: 'the 2D view of a file that has its own drawing',
    on: ['sheet'],
  },
  trueLengthLayout: { label: 'Layout: true to length', needs: 'the 2D drawing', on: ['sheet'] },
  schematicLayout: { label: 'Layout: schematic', needs: 'the 2D drawing', on: ['sheet'] },
  layOutAgain: { label: 'Lay out again', needs: 'the 2D drawing of a harness with a segment', on: ['sheet'] },
  show2d: { label: 'Show 2D', shortcut: '2', needs: 'a file with a harness', on: ['space'] },
  show3d: { label: 'Show 3D', shortcut: '3', needs: 'a file with a harness', on: ['sheet'] },
  showBoth: { label: 'Show 2D and 3D', shortcut: '4', needs: 'a file with a harness' },
  lookIso: { label: '3D view: isometric', shortcut: '5', needs: 'the 3D view', on: ['space'] },
  lookFront: { label: '3D view: front', shortcut: '6', needs: 'the 3D view', on: ['space'] },
  lookRear: { label: '3D view: rear', needs: 'the 3D view' },
  lookLeft: { label: '3D view: left', shortcut: '7', needs: 'the 3D view', on: ['space'] },
  lookRight: { label: '3D view: right', needs: 'the 3D view' },
  lookTop: { label: '3D view: top', shortcut: '8', needs: 'the 3D view', on: ['space'] },
  lookBottom: { label: '3D view: bottom', needs: 'the 3D view' },
  colourByKind: { label: 'Colour by kind of part', needs: 'the 3D view' },
  colourByDiameter: { label: 'Colour by diameter', needs: 'the 3D view' },
  colourByProtection: { label: 'Colour by protection', needs: 'the 3D view' },
  colourByBend: { label: 'Colour by bend radius', needs: 'the 3D view' },
  toggleProtections: { label: 'Show or hide protections in 3D', needs: 'the 3D view', on: ['space'] },
  exportGltf: { label: 'Export 3D as glTF…', needs: 'a harness with a segment', on: ['space'] },
  exportPng: { label: 'Export 3D as PNG…', needs: 'the 3D view', on: ['space'] },
  toggleTheme: { label: 'Switch light and dark' },
} satisfies Record<string, ActionInfo>;

/** In the order of the command palette. */
const ACTIONS = {
  ...BASIC_ACTIONS,
  ...wireListActions.actions,
  ...trayActions.actions,
  ...checksActions.actions,
  ...connectorsActions.actions,
  ...copyingActions.actions,
  ...documentsActions.actions,
  ...inspectorActions.actions,
  ...librariesActions.actions,
  ...replacementActions.actions,
  ...reportsActions.actions,
  ...splicesActions.actions,
  ...variantsActions.actions,
  ...wiresActions.actions,
  ...wireTableActions.actions,
  ...productionRulesActions.actions,
  ...optimiserActions.actions,
  ...formboardActions.actions,
  ...compareActions.actions,
  ...panelsActions.actions,
  ...printActions.actions,
  ...helpActions.actions,
};

export type BasicActionId = keyof typeof BASIC_ACTIONS;
export type ActionId = keyof typeof ACTIONS;

export const ACTION_IDS = Object.keys(ACTIONS) as ActionId[];

export const infoOfAction = (id: ActionId): ActionInfo => ACTIONS[id];

const BASIC_MENUS: Record<string, ActionId[][]> = {
  File: [['newFile', 'open', 'openSample'], ['save', 'saveAs', 'saveAsPackage'], ['closeFile']],
  Edit: [
    ['undo', 'redo'],
    ['endTool', 'rename', 'deleteSelection'],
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
  Help: [],
};

/** In the order in which their groups follow the basic ones in a menu. */
const FEATURE_ACTIONS = [
  inspectorActions,
  wireListActions,
  documentsActions,
  librariesActions,
  trayActions,
  splicesActions,
  wireTableActions,
  replacementActions,
  wiresActions,
  productionRulesActions,
  connectorsActions,
  variantsActions,
  checksActions,
  reportsActions,
  optimiserActions,
  copyingActions,
  formboardActions,
  compareActions,
  panelsActions,
  printActions,
  helpActions,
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
    groups: groups.map((group) =>
      group.map((id) => ({ id, label: infoOfAction(id).label, shortcut: infoOfAction(id).shortcut })),
    ),
  }));
