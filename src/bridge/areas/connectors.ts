import { defineArea } from '../area';

export const connectors = defineArea({ actions: {}, menus: {} });
