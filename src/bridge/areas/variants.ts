import { defineArea } from '../area';

export const variants = defineArea({ actions: {}, menus: {} });
