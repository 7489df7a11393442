import { inspection } from '../../bridge/areas/inspection';
import { defineFeature } from '../feature';
import { askToRemove, isRemovable } from '../panels/fields/edits';
import FieldDialogs from '../panels/fields/FieldDialogs.vue';
import FileTree from '../panels/FileTree.vue';
import MouseNavigation from '../shell/MouseNavigation.vue';
import { useDocument } from '../stores/document';
import { useInspection, type InspectorTab } from '../stores/inspection';
import { useSelection } from '../stores/selection';
import { useShell } from '../stores/shell';
import { useTool } from '../stores/tool';

export const feature = defineFeature(inspection, {
  sideTabs: [{ id: 'tree', title: 'Tree', order: 90, component: FileTree }],
  dialogs: [FieldDialogs, MouseNavigation],
  handlers() {
    const [selection, shell] = [useSelection(), useShell()];
    // With a tool in hand, its form stands in the inspector's place.
    const isShown = useDocument().current && useTool().tool === 'select';
    const element = isShown && selection.elements.length === 1 ? selection.element : undefined;
    const go = (direction: 'back' | 'forward') => () => {
      shell.applyTyping?.();
      selection.go(direction);
    };
    const show = (tab: InspectorTab) => () => (useInspection().tab = tab);
    return {
      goBack: [isShown && selection.canGo('back'), go('back')],
      goForward: [isShown && selection.canGo('forward'), go('forward')],
      selectOwner: [element?.parent, () => selection.reveal(element!.parent!)],
      showFields: [element, show('fields')],
      showXml: [element, show('xml')],
      showInTree: [element, () => (shell.tab = 'tree')],
      removeElement: [element && isRemovable(element), () => askToRemove(element!)],
    };
  },
});
