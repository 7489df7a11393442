import * as z from 'zod';
import { refuse } from '../../errors';
import { createIndex as writeIndex } from '../../package/member-edits';
import { fitsMimeType, mimeTypeOfMember } from '../../package/mime-types';
import { addEntry, entriesFor } from '../../package/package-index';
import { defineCommand } from '../command';

export const createIndex = defineCommand({
  schema: z.strictObject({ op: z.literal('createIndex') }),
  label: 'Create index',
  run: (tx, workspace) => void writeIndex(tx, workspace),
});

/** Makes the index list the member, with its true path and a suitable MIME type. */
export const indexMember = defineCommand({
  schema: z.strictObject({ op: z.literal('indexMember'), member: z.string() }),
  label: 'Index member',
  run(tx, workspace, command) {
    const index = writeIndex(tx, workspace);
    const member = workspace.member(command.member) ?? refuse(`the package has no member "${command.member}"`);
    if (member === workspace.indexMember) refuse('index.vec does not list itself');
    addEntry(tx, index, member);
    for (const entry of entriesFor(index, member.path)) {
      if (entry.text('FileName')?.normalize('NFC') !== member.path) tx.set(entry, 'FileName', member.path);
      if (!fitsMimeType(member, entry.text('DataFormat'))) tx.set(entry, 'DataFormat', mimeTypeOfMember(member));
    }
  },
});
