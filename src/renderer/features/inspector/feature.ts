import { actOn, defineFeature } from '../../app/feature';
import { useShell } from '../../app/shell';
import { useDocument } from '../../document/document';
import { useSelection } from '../../document/selection';
import { useTool } from '../../drawing/tools/shared/store';
import { askToRemove, isRemovable } from '../fields/edits';
import FieldDialogs from '../fields/FieldDialogs.vue';
import { usePanels } from '../panels/store';
import { inspectorActions } from './actions';
import FileTree from './FileTree.vue';
import MouseNavigation from './MouseNavigation.vue';
import { useInspection, type InspectorTab } from './store';

export const feature = defineFeature(inspectorActions, {
  sideTabs: [{ id: 'tree', title: 'Tree', order: 90, component: FileTree }],
  dialogs: [FieldDialogs, MouseNavigation],
  handlers() {
    const [selection, shell] = [useSelection(), useShell()];
    // While a tool is active, its form replaces the inspector.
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
      selectOwner: actOn(element?.parent, (owner) => selection.reveal(owner)),
      showFields: [element, show('fields')],
      showXml: [element, show('xml')],
      showInTree: [element, () => usePanels().showSideTab('tree')],
      removeElement: actOn(element && isRemovable(element) && element, askToRemove),
    };
  },
});
