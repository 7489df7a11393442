import * as z from 'zod';
import { draft } from '../../document/draft';
import { preferredString } from '../../harness/parts/master-data';
import { defineCommand, member, name } from '../command';
import { identityText, resolveDocument, setDocumentIdentity } from './identity';

/** Empty text removes the value. */
const optionalText = z.string().trim().optional();

export const setTitleBlock = defineCommand({
  schema: z.strictObject({
    op: z.literal('setTitleBlock'),
    document: name.optional(),
    number: identityText.optional(),
    version: identityText.optional(),
    company: identityText.optional(),
    type: optionalText,
    description: optionalText,
    member,
  }),
  label: 'Edit title block',
  run(tx, workspace, { number, version, company, type, description, ...command }) {
    const document = resolveDocument(workspace, command.document, command.member);
    setDocumentIdentity(tx, workspace, document, {
      DocumentNumber: number,
      DocumentVersion: version,
      CompanyName: company,
    });
    if (type !== undefined) tx.set(document, 'DocumentType', type || undefined);
    if (description === undefined) return;
    const shown = preferredString(document.children('Description'));
    if (shown && description) tx.set(shown, 'Value', description);
    else if (shown) tx.remove(shown);
    else if (description)
      tx.add(document, 'Description', draft('LocalizedString', { LanguageCode: 'En', Value: description }));
  },
});
