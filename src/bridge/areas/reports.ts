import { defineArea } from '../area';

export const reports = defineArea({ actions: {}, menus: {} });
