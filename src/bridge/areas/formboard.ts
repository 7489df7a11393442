import { defineArea } from '../area';

export const formboard = defineArea({ actions: {}, menus: {} });
