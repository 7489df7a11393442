// Every command as a function, for programs that call them directly.
export { convert } from './convert';
export { edit } from './edit';
export { info } from './info';
export { open, print, save, type Style } from './io';
export { report, REPORTS } from './report';
