// `tests/cases` has one folder for each kind of fault: a small harness, and the edits that show the fault.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { open, save } from './editing';
import { PROJECT } from './fixtures/equipment';

export const casePath = (path) => join(PROJECT, 'tests/cases', path);
export const caseText = (path) => readFileSync(casePath(path), 'utf8');
export const caseEdits = (name, file = 'edits.json') => JSON.parse(caseText(`${name}/${file}`));
export const openCase = (path) => open(new Uint8Array(readFileSync(casePath(path))), path.split('/').at(-1));
/** The case as VEC, converted if it is KBL, for the helper `edit`. */
export const caseVec = (path) => save(openCase(path));
