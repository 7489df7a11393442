import { defineArea } from '../area';

export const optimiser = defineArea({ actions: {}, menus: {} });
