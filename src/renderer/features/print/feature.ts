import type { Workspace } from '../../../core/package/workspace';
import { actOn, defineFeature, type ActionHandler } from '../../app/feature';
import { useMessages } from '../../app/messages';
import { useDocument } from '../../document/document';
import { useDrawing } from '../../drawing/store';
import { useFormboard } from '../formboard/store';
import { useReports } from '../reports/store';
import { printActions } from './actions';

/** A second key press must not open a second dialog while the pages are being made. */
let isPreparing = false;

async function printPages(what: 'drawing' | 'report', workspace: Workspace): Promise<void> {
  if (isPreparing || !useDocument().applyTyping()) return;
  isPreparing = true;
  try {
    const printout = await (what === 'drawing'
      ? (await import('./drawing-printout')).drawingPrintout(workspace)
      : (await import('./report-printout')).reportPrintout(workspace));
    isPreparing = false;
    if (printout) await (await import('./printout')).print(printout);
  } catch (error) {
    isPreparing = false;
    useMessages().fail('Not printed', error);
  }
}

export const feature = defineFeature(printActions, {
  handlers() {
    const [workspace, formboard] = [useDocument().current?.workspace, useFormboard()];
    const printDrawing = actOn(!!useDrawing().topology?.child('TopologyNode') && workspace, (open) =>
      printPages('drawing', open),
    );
    const printReport = actOn(workspace, (open) => printPages('report', open));
    const printFormboard: ActionHandler = actOn(formboard.print, (print) => print());
    return {
      print: formboard.isOpen ? printFormboard : useReports().isShown ? printReport : printDrawing,
      printDrawing,
    };
  },
});
