import { defineArea } from '../area';

export const compare = defineArea({ actions: {}, menus: {} });
