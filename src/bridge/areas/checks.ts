import { defineArea } from '../area';

export const checks = defineArea({ actions: {}, menus: {} });
