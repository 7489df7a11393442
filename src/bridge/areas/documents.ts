import { defineArea } from '../area';

export const documents = defineArea({ actions: {}, menus: {} });
