import { addElement } from './add-element';
import { removeElement } from './remove-element';
import { setField } from './set-field';
import { setReferences } from './set-references';

export const FIELD_COMMANDS = { setField, setReferences, addElement, removeElement };
