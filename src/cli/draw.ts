import { Option, type Command } from 'commander';
import { refuse } from '../core/errors';
import { drawableTopologies, drawFormboard } from '../core/formboard';
import { drawingFormatOf, exportSheet } from '../core/formboard/export/export';
import { PAPERS, tilingOf, USUAL_OVERLAP_MM, type Paper } from '../core/formboard/export/tiles';
import type { Size } from '../core/formboard/sheet';
import type { Topology } from '../core/harness/topology/topology';
import { listed } from '../core/wording';
import { writeAtomically } from '../node/files';
import { open } from './actions';
import { chooseModules, withModules, type ModuleOptions } from './modules';
import { FILE } from './options';
import { tell } from './output';

interface DrawOptions extends ModuleOptions {
  output: string;
  board?: string;
  paper?: Paper;
  overlap?: string;
  tablesApart?: boolean;
  topology?: string;
}

function boardOf(text: string): Size {
  const [, width, height] =
    /^(\d+(?:\.\d+)?)\s*[x×]\s*(\d+(?:\.\d+)?)$/i.exec(text) ??
    refuse(`the board "${text}" is no size in mm such as 2400x1200`);
  return { width: Number(width), height: Number(height) };
}

function topologyNamed(all: Topology[], name: string | undefined): Topology {
  if (all.length === 0) refuse('the file has no segment to draw');
  const candidates = listed(all.map((each) => `${each.name} (${each.id})`));
  if (name === undefined) {
    if (all.length > 1) tell(`vecloom: drawing the first of the topologies ${candidates}; --topology names another`);
    return all[0]!;
  }
  const found = all.filter((each) => each.name === name || each.id === name);
  return found.length === 1 ? found[0]! : refuse(`"${name}" must name one of the topologies ${candidates}`);
}

async function draw(path: string, options: DrawOptions): Promise<void> {
  const { output, paper, overlap, tablesApart } = options;
  const format = drawingFormatOf(output);
  if (paper && format !== 'pdf') refuse('--paper is for PDF only');
  if (overlap !== undefined && !paper) refuse('--overlap needs --paper');
  const board = options.board === undefined ? undefined : boardOf(options.board);
  const workspace = chooseModules(await open(path), options);
  const sheet = drawFormboard(workspace, topologyNamed(drawableTopologies(workspace), options.topology), {
    board,
    tablesApart,
  });
  if (!sheet.fits) refuse(sheet.warnings[0]!);
  const { bytes, notes } = await exportSheet(
    sheet,
    format,
    paper && tilingOf(sheet, paper, Number(overlap ?? USUAL_OVERLAP_MM)),
  );
  await writeAtomically(output, bytes);
  for (const message of [...sheet.warnings, ...notes]) tell(`vecloom: warning: ${message}`);
}

export function addDraw(program: Command): Command {
  withModules(program.command('draw').description('write the formboard drawing, at full size'))
    .argument('<file>', FILE)
    .requiredOption('-o, --output <out>', 'a .svg, .pdf or .dxf file')
    .option('--board <size>', 'bend the harness to fit a board, such as 2400x1200 (mm)')
    .addOption(new Option('--paper <size>', 'tile the PDF on this paper').choices(Object.keys(PAPERS)))
    .option('--overlap <mm>', `how far tiles overlap (default: ${USUAL_OVERLAP_MM})`)
    .option('--tables-apart', 'put all connector and splice tables under the board')
    .option('--topology <name>', 'which topology to draw, where there are several')
    .action(draw);
  return program;
}
