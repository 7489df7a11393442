import { addAnchor } from './add-anchor';
import { linkWireRoot } from './link-wire-root';
import { respellValues } from './respell-values';
import { sortFields } from './sort-fields';

export const STRUCTURE_COMMANDS = { addAnchor, linkWireRoot, respellValues, sortFields };
