// Goes once through the window's other work on a vehicle, and notes the longest that each step holds it up.
import { basename } from 'node:path';
import type { Figure } from './window';
import { withWindow } from './window-start';

type TourStep = [label: string, call: string, argument: unknown];

const acting = (...actions: string[]): TourStep[] => actions.map((action) => [action, 'act', action]);
const showing = (...tabs: string[]): TourStep[] => tabs.map((tab) => [`tab ${tab}`, 'showTab', tab]);
const choosing = (className: string): TourStep => [`select ${className}`, 'selectOwnerOf', className];
const ESCAPE: TourStep = ['', 'escape', undefined];

/** For a vehicle that has splices and modules. */
const TOUR: TourStep[] = [
  ...showing('Parts', 'Package', 'Tree', 'Problems', 'Documents', 'Cavities', 'Harness'),
  choosing('ConnectorHousingRole'),
  choosing('WireRole'),
  choosing('SpliceTerminalRole'),
  ...['editSplice', 'partTool', 'protectionTool', 'wireTool', 'dimensionTool', 'newWire'].flatMap((tool) => [
    ...acting(tool),
    ESCAPE,
  ]),
  choosing('SpliceTerminalRole'),
  ...acting('optimiseSelectedSplices'),
  ['apply the best spot', 'press', 'Apply'],
  ...acting('undo', 'trueLengthLayout', 'schematicLayout', 'routeAll', 'writeLengths', 'saveAs', 'undo'),
  ...acting('reportBom', 'reportSplices', 'reportWires', 'exportReportXlsx', 'exportReportCsv'),
  ...showing('Reports', 'Modules'),
  ['choose a module', 'chooseModule', undefined],
  ...acting('clearChoice'),
  choosing('SegmentLength'),
  ...acting('deleteSelection'),
  ['confirm the delete', 'press', 'Delete'],
  ['show in 3D', 'showSpace', undefined],
  ...acting('lookTop', 'exportPng', 'exportGltf', 'show2d'),
  ['formboard', 'showFormboard', undefined],
  ...['SVG', 'DXF', 'PDF'].map((format): TourStep => [`formboard as ${format}`, 'press', format]),
  ESCAPE,
  ...acting('compareSinceOpening'),
];

export async function tourFigures(path: string): Promise<Figure[]> {
  const figures: Figure[] = [];
  await withWindow(path, undefined, async ({ probe }) => {
    const steps: TourStep[] = [['open', 'open', undefined], ['check', 'checked', undefined], ...TOUR];
    for (const [name, call, argument] of steps) {
      const { idleMs, longestMs } = await probe(call, argument);
      const label = `${basename(path)} in the window: ${name}`;
      if (name)
        figures.push(
          { label, value: idleMs, unit: 'ms' },
          { label: `${label}, longest task`, value: longestMs, unit: 'ms' },
        );
    }
  });
  return figures;
}
