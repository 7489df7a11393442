// What each basic action does, and when it is enabled. The features add the handlers of their own actions.
import { defineStore } from 'pinia';
import { computed } from 'vue';
import { placementsOf } from '../../core/harness/parts/parts';
import { ofClass } from '../../core/model/vec';
import type { Colouring } from '../../core/preview/colouring';
import { useDeletion } from '../document/deletion';
import { useDocument } from '../document/document';
import { useFiles } from '../document/files';
import { useLongEdit } from '../document/long-edit';
import { useSelection } from '../document/selection';
import { useDrawing } from '../drawing/store';
import { useMandatory } from '../drawing/tools/mandatory';
import { addBend, bendHandlesOf } from '../drawing/tools/move-bend';
import { usePlacing } from '../drawing/tools/shared/placing';
import { useSheetEdits } from '../drawing/tools/shared/sheet-edits';
import { useTool } from '../drawing/tools/shared/store';
import { startSplice } from '../drawing/tools/splice';
import { useMembers } from '../features/package/store';
import { useWireForm } from '../features/wires/wire-form';
import { host } from '../host';
import { exportGltf, exportPng } from '../view3d/exports';
import { usePreview, type Viewpoint } from '../view3d/store';
import { ACTION_IDS, infoOfAction, type ActionId, type BasicActionId } from './action-list';
import { features } from './all-features';
import { actOn, type ActionHandler } from './feature';
import { useMessages } from './messages';
import { useShell } from './shell';

export function keysText(shortcut: string): string {
  const modifier = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';
  return shortcut.replace('CmdOrCtrl', modifier).replace('=', '+');
}

export const shortcutText = (id: ActionId): string => keysText(infoOfAction(id).shortcut ?? '');

export const useActions = defineStore('actions', () => {
  const [document, drawing, files, members] = [useDocument(), useDrawing(), useFiles(), useMembers()];
  const [preview, selection, shell, tool] = [usePreview(), useSelection(), useShell(), useTool()];

  const longEdit = useLongEdit();

  const undoOrRedo = (direction: 'undo' | 'redo') => () => {
    const wasDrawing = tool.tool === 'draw';
    document.undoOrRedo(direction, () => wasDrawing && tool.choose('draw'));
  };

  const look = (viewpoint: Viewpoint): ActionHandler => actOn(preview.live, (view) => view.lookFrom(viewpoint));
  const colour = (colouring: Colouring): ActionHandler => [preview.live, () => (preview.colouring = colouring)];

  const basic = computed((): Record<BasicActionId, ActionHandler> => {
    const workspace = document.current?.workspace;
    const { topology } = drawing;
    const { splice, member } = selection;
    const ordinaryMember = workspace?.isPackage && member !== workspace.indexMember && member;
    const { editable, elements, element } = selection;
    const only = elements.length === 1 ? element : undefined;
    const [node, segment, part] = [
      only?.as('TopologyNode'),
      only?.as('TopologySegment'),
      only?.as('OccurrenceOrUsage'),
    ];
    const [firstNode, secondNode] = ofClass(elements, 'TopologyNode');
    const wires = ofClass(elements, 'WireElementReference');
    const file = element && document.memberOf(element);
    const hasHarness = topology?.child('TopologyNode');
    const turn = (how: { degrees: number } | { mirror: true }) =>
      actOn(segment, ({ id }) =>
        useSheetEdits().run('Turn branch', [{ op: 'turnBranch', segment: id, ...how, member: file }]),
      );
    const bendHandles = bendHandlesOf(segment);
    const isSpliceInDrawing = splice && splice.part.file === topology?.file;
    const isDrawn = topology && preview.panes !== '3d';
    return {
      newFile: [true, files.create],
      open: [true, () => files.open(() => host.chooseAndOpen())],
      openSample: [true, () => files.open(() => host.openSample())],
      save: [workspace, files.save],
      saveAs: [workspace, () => files.saveAs()],
      saveAsPackage: [workspace && !workspace.isPackage, () => files.saveAs(true)],
      closeFile: [workspace, files.close],
      undo: [workspace?.history.undoLabel, undoOrRedo('undo')],
      redo: [workspace?.history.redoLabel, undoOrRedo('redo')],
      find: [workspace, shell.find],
      palette: [true, () => (shell.isPaletteOpen = true)],
      endTool: [tool.tool !== 'select', () => tool.choose('select')],
      spliceTool: [topology, () => startSplice(isSpliceInDrawing && !splice.placement ? splice : undefined)],
      editSplice: [isSpliceInDrawing, () => startSplice(splice)],
      flipSplice: actOn(!!splice?.oriented && splice.part, ({ id }) =>
        document.run({ op: 'flipSplice', splice: id, member: file }),
      ),
      rename: [only && editable.length > 0, () => (tool.choose('select'), (shell.isRenaming = true))],
      deleteSelection: [editable.length > 0, () => useDeletion().ask(editable)],
      drawTool: [topology, () => tool.choose('draw')],
      joinSegments: actOn(node, ({ id }) => document.run({ op: 'joinSegments', node: id, member: file })),
      mergeNodes: actOn(
        elements.length === 2 && firstNode && secondNode && { node: firstNode.id, into: secondNode.id },
        (nodes) => document.run({ op: 'mergeNodes', ...nodes, member: file }),
      ),
      turnLeft: turn({ degrees: 15 }),
      turnRight: turn({ degrees: -15 }),
      mirrorBranch: turn({ mirror: true }),
      addBend: [bendHandles.length > 0, () => addBend(bendHandles)],
      removeBends: actOn(bendHandles.length > 1 && segment, (bent) => useSheetEdits().setBends(bent, [])),
      partTool: [hasHarness, () => usePlacing().start('part')],
      clipsTool: [hasHarness, () => usePlacing().start('clips')],
      protectionTool: [hasHarness, () => usePlacing().start('protection')],
      unplace: actOn(part && !splice && placementsOf(part).length > 0 && part, (placed) =>
        useDeletion().askToUnplace(placed),
      ),
      addLibrary: [workspace, files.addLibraries],
      dimensionTool: [hasHarness, () => usePlacing().start('dimension')],
      measureTool: [hasHarness, () => usePlacing().start('measure')],
      defaultTolerances: [topology, () => (shell.isEditingTolerances = true)],
      wireTool: [topology, () => useWireForm().start()],
      routeSelection: [
        wires.length > 0,
        () => document.run({ op: 'route', wires: wires.map(({ id }) => id), member: file }),
      ],
      routeMissing: [topology, () => document.runLong('Route wires', [{ op: 'route' }])],
      routeAll: [topology, () => document.runLong('Route wires', [{ op: 'route', all: true }])],
      mandatoryTool: actOn(only && topology && wires[0], (wire) => useMandatory().start(wire)),
      splitTool: [topology, () => tool.choose('split')],
      addMembers: [workspace?.isPackage, members.add],
      replaceMember: actOn(ordinaryMember, ({ path }) => members.replace(path)),
      exportMember: actOn(member, ({ path }) => members.exportTo(path)),
      removeMember: actOn(ordinaryMember, ({ path }) => members.remove(path)),
      createIndex: [workspace?.isPackage && !workspace.indexMember, members.createIndex],
      fit: [topology, () => preview.moveCamera('fit')],
      zoomToSelection: [topology && selection.element, () => preview.moveCamera('zoomToSelection')],
      zoomIn: [topology, () => preview.moveCamera('zoomIn')],
      zoomOut: [topology, () => preview.moveCamera('zoomOut')],
      fileLayout: [isDrawn && drawing.hasOwnLayout, () => drawing.chooseMode('file')],
      trueLengthLayout: [isDrawn, () => drawing.chooseMode('trueLength')],
      schematicLayout: [isDrawn, () => drawing.chooseMode('schematic')],
      layOutAgain: [isDrawn && hasHarness, () => useSheetEdits().layOutAgain()],
      show2d: [topology, () => preview.show('2d')],
      show3d: [topology, () => preview.show('3d')],
      showBoth: [topology, () => preview.show('both')],
      lookIso: look('iso'),
      lookFront: look('front'),
      lookRear: look('rear'),
      lookLeft: look('left'),
      lookRight: look('right'),
      lookTop: look('top'),
      lookBottom: look('bottom'),
      colourByKind: colour('kind'),
      colourByDiameter: colour('diameter'),
      colourByProtection: colour('protection'),
      colourByBend: colour('bend'),
      toggleProtections: [preview.live, () => (preview.showsProtections = !preview.showsProtections)],
      exportGltf: [hasHarness, exportGltf],
      exportPng: [preview.live, exportPng],
      toggleTheme: [true, shell.toggleTheme],
    };
  });

  const groups = [basic, ...features().map((feature) => computed(() => feature.handlers()))];
  const handlers = computed(
    () => Object.assign({}, ...groups.map(({ value }) => value)) as Record<ActionId, ActionHandler>,
  );

  const isEnabled = (id: ActionId): boolean => !!handlers.value[id][0] && !files.answerUnsaved && !longEdit.running;

  function whyDisabled(id: ActionId): string | undefined {
    if (isEnabled(id)) return undefined;
    const { label, needs = 'another selection or view' } = infoOfAction(id);
    const name = `“${label.replace('…', '')}”`;
    if (files.answerUnsaved) return `${name} must wait until the question about unsaved changes is answered.`;
    if (longEdit.running) return `${name} must wait until the edit in progress has finished.`;
    return `${name} needs ${document.workspace ? needs : 'an open file'}.`;
  }

  return {
    isEnabled,
    whyDisabled,
    disabled: computed(() => ACTION_IDS.filter((id) => !isEnabled(id))),
    run: (id: ActionId) => void (isEnabled(id) ? handlers.value[id][1]() : useMessages().explain(whyDisabled(id))),
  };
});
