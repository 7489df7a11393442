import { leadingDocument } from '../../../core/harness/parts/documents';
import { optionName } from '../../../core/harness/variants/options';
import type { Workspace } from '../../../core/package/workspace';
import { useDocument } from '../../document/document';
import { useDrawing } from '../../drawing/store';
import { useVariants } from '../variants/store';

/** What a reader of the paper needs in order to tell which state of which harness it shows. */
export function originOf(workspace: Workspace): (string | false | undefined)[] {
  const source = useDrawing().topology?.closest('DocumentVersion') ?? leadingDocument(workspace);
  const [number, version] = [source?.text('DocumentNumber'), source?.text('DocumentVersion')];
  const { chosen } = useVariants();
  return [
    number && `Document ${number}${version ? `, version ${version}` : ''}`,
    chosen.length > 0 ? `Variant: ${chosen.map(optionName).join(', ')}` : 'Whole harness',
    useDocument().isDirty && 'With unsaved changes',
    `Printed ${new Date().toLocaleDateString('en-GB', { dateStyle: 'medium' })}`,
  ];
}
