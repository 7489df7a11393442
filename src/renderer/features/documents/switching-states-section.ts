import { componentFor } from '../../../core/harness/parts/components';
import { innerConnectionsOf } from '../../../core/harness/parts/switching';
import { useDocument } from '../../document/document';
import type { InspectorSection } from '../inspector/section';
import SwitchingStates from './SwitchingStates.vue';

export const section: InspectorSection = {
  order: 42,
  component: SwitchingStates,
  propsFor(element) {
    const component = componentFor(useDocument().workspace!, element);
    if (!component) return undefined;
    const [states, connections] = [component.children('States'), innerConnectionsOf(component)];
    return states.length + connections.length > 0 && { states, connections, first: element.as('SwitchingState') };
  },
};
