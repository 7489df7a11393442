import * as z from 'zod';
import { titleOf } from '../../describe/outline';
import { draft } from '../../document/draft';
import { removeWithUses } from '../../document/removal';
import { refuse } from '../../errors';
import { nextVersion } from '../../harness/parts/next-version';
import type { VecFile } from '../../model/vec';
import { counted } from '../../wording';
import { defineCommand, member, name } from '../command';
import { identityText, resolveDocument, setDocumentIdentity } from './identity';

export function needsDesigner(file: VecFile): boolean {
  return file.schema.classNamed('ChangeDescription')!.fields.get('ResponsibleDesigner')!.required;
}

export const newVersion = defineCommand({
  schema: z.strictObject({
    op: z.literal('newVersion'),
    document: name.optional(),
    version: identityText.optional(),
    description: z.string().trim().min(1, 'say what has changed'),
    designer: name.optional(),
    changeRequest: name.optional(),
    date: z.iso.datetime({ offset: true, local: true, precision: 0 }).optional(),
    approvals: z.enum(['keep', 'remove']).default('keep'),
    member,
  }),
  label: 'New version',
  run(tx, workspace, command) {
    const document = resolveDocument(workspace, command.document, command.member);
    const old = document.text('DocumentVersion');
    const version = command.version ?? nextVersion(old);
    if (version === old) refuse(`${titleOf(document)} is at version ${old} already`);
    if (!command.designer && needsDesigner(document.file)) {
      refuse(`in VEC ${document.file.schema.version} a change must name its designer`);
    }
    setDocumentIdentity(tx, workspace, document, { DocumentVersion: version }, true);
    const change = draft('ChangeDescription', {
      Label: version,
      Description: draft('LocalizedString', { LanguageCode: 'En', Value: command.description }),
      ChangeDate: command.date ?? new Date().toISOString().replace(/\.\d+/, ''),
      ResponsibleDesigner: command.designer ? draft('Person', { LastName: command.designer }) : undefined,
      RelatedChangeRequest: command.changeRequest,
    });
    tx.add(document, 'ChangeDescription', change);
    const approvals = document.children('Approval');
    if (command.approvals === 'remove') for (const approval of approvals) removeWithUses(tx, approval);
    else if (approvals.length > 0)
      tx.notify(`Version ${version} keeps ${counted(approvals.length, 'approval')} of the version before it.`);
  },
});
