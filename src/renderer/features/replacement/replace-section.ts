import type { InspectorSection } from '../inspector/section';
import ReplaceButton from './ReplaceButton.vue';
import { replaceableAmong } from './store';

export const section: InspectorSection = {
  order: 1,
  propsFor: (element) => replaceableAmong([element]).length > 0 && {},
  component: ReplaceButton,
};
