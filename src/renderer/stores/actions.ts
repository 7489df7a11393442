// What each action does, and when it can.
import { defineStore } from 'pinia';
import { computed } from 'vue';
import { ACTIONS, infoOfAction, type ActionId } from '../../bridge/actions';
import { host } from '../host';
import { useDocument } from './document';
import { useDrawing } from './drawing';
import { useFiles } from './files';
import { useMembers } from './members';
import { useSelection } from './selection';
import { useShell } from './shell';
import { useTool } from './tool';

export function shortcutText(id: ActionId): string {
  const modifier = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl';
  return infoOfAction(id).shortcut?.replace('CmdOrCtrl', modifier).replace('=', '+') ?? '';
}

export const useActions = defineStore('actions', () => {
  const [document, drawing, files, members] = [useDocument(), useDrawing(), useFiles(), useMembers()];
  const [selection, shell, tool] = [useSelection(), useShell(), useTool()];

  const handlers = computed((): Record<ActionId, [isEnabled: unknown, run: () => unknown]> => {
    const workspace = document.current?.workspace;
    const { topology } = drawing;
    const { splice, member } = selection;
    const isOrdinaryMember = workspace?.isPackage && member && member !== workspace.indexMember;
    const onSplice = (op: 'flipSplice' | 'deleteSplice') => () =>
      document.run({ op, splice: splice!.part.id, member: document.memberOf(splice!.part) });
    const isHere = splice && splice.part.file === topology?.file;
    return {
      open: [true, () => files.open(() => host.chooseAndOpen())],
      openSample: [true, () => files.open(() => host.openSample())],
      save: [workspace, files.save],
      saveAs: [workspace, () => files.saveAs()],
      saveAsPackage: [workspace && !workspace.isPackage, () => files.saveAs(true)],
      closeFile: [workspace, files.close],
      undo: [workspace?.history.undoLabel, () => document.step('undo')],
      redo: [workspace?.history.redoLabel, () => document.step('redo')],
      find: [workspace, shell.find],
      palette: [true, () => (shell.isPaletteOpen = true)],
      spliceTool: [topology, () => tool.startSplice(isHere && !splice.placement ? splice : undefined)],
      editSplice: [isHere, () => tool.startSplice(splice)],
      flipSplice: [splice?.oriented, onSplice('flipSplice')],
      deleteSplice: [splice, onSplice('deleteSplice')],
      splitTool: [topology, () => tool.choose('split')],
      addMembers: [workspace?.isPackage, members.add],
      replaceMember: [isOrdinaryMember, () => members.replace(member!.path)],
      exportMember: [member, () => members.exportTo(member!.path)],
      removeMember: [isOrdinaryMember, () => members.remove(member!.path)],
      createIndex: [workspace?.isPackage && !workspace.indexMember, members.createIndex],
      fit: [topology, () => drawing.moveCamera('fit')],
      zoomToSelection: [topology && selection.element, () => drawing.moveCamera('zoomToSelection')],
      zoomIn: [topology, () => drawing.moveCamera('zoomIn')],
      zoomOut: [topology, () => drawing.moveCamera('zoomOut')],
      fileLayout: [drawing.hasOwnLayout, () => drawing.chooseMode('file')],
      trueLengthLayout: [topology, () => drawing.chooseMode('trueLength')],
      schematicLayout: [topology, () => drawing.chooseMode('schematic')],
      toggleTheme: [true, shell.toggleTheme],
    };
  });

  const isEnabled = (id: ActionId): boolean => !!handlers.value[id][0] && !files.answer;
  return {
    isEnabled,
    disabled: computed(() => (Object.keys(ACTIONS) as ActionId[]).filter((id) => !isEnabled(id))),
    run: (id: ActionId) => void (isEnabled(id) && handlers.value[id][1]()),
  };
});
