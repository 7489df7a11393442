import { defineArea } from '../area';

export const inspection = defineArea({ actions: {}, menus: {} });
