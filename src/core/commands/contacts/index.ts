import { addContact } from './add-contact';
import { moveContact } from './move-contact';
import { removeContact } from './remove-contact';
import { setBridge } from './set-bridge';
import { setContactParts } from './set-contact-parts';
import { setInsert } from './set-insert';

export const CONTACT_COMMANDS = { addContact, moveContact, removeContact, setContactParts, setBridge, setInsert };
