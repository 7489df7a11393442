import { Option, type Command } from 'commander';
import { refuse } from '../core/errors';
import { FORMBOARD_LAYOUTS } from '../core/formboard';
import { drawingFormatOf } from '../core/formboard/export/export';
import { PAPERS, USUAL_OVERLAP_MM } from '../core/formboard/export/tiles';
import { open, type DrawOptions } from '../library';
import { topologyList } from '../library/drawing';
import { FILE, withModules, withRules, type ModuleOptions, type RulesOptions } from './options';
import { onNotice, tell } from './output';

interface Options extends ModuleOptions, RulesOptions {
  output: string;
  layout?: DrawOptions['layout'];
  board?: string;
  paper?: DrawOptions['paper'];
  overlap?: string;
  tablesApart?: boolean;
  bom?: boolean;
  cutList?: boolean;
  topology?: string;
}

function boardOf(text: string): DrawOptions['board'] {
  const [, width, height] =
    /^(\d+(?:\.\d+)?)\s*[x×]\s*(\d+(?:\.\d+)?)$/i.exec(text) ??
    refuse(`the board "${text}" is no size in mm such as 2400x1200`);
  return { widthMm: Number(width), heightMm: Number(height) };
}

async function draw(path: string, options: Options): Promise<void> {
  const { output, paper, overlap, topology } = options;
  const format = drawingFormatOf(output);
  if (paper && format !== 'pdf') refuse('--paper is for PDF only');
  if (overlap !== undefined && !paper) refuse('--overlap needs --paper');
  const board = options.board === undefined ? undefined : boardOf(options.board);
  const overlapMm = overlap === undefined ? undefined : Number(overlap);
  const harness = await open(path, { rules: options.rules, onNotice });
  const { warnings, topologies } = await harness.draw(output, { ...options, board, overlapMm });
  if (topology === undefined && topologies.length > 1)
    tell(`vecloom: drawing the first of the topologies ${topologyList(topologies)}; --topology names another`);
  for (const message of warnings) tell(`vecloom: warning: ${message}`);
}

export function addDraw(program: Command): Command {
  withModules(withRules(program.command('draw')).description('write the formboard drawing, at full size'))
    .argument('<file>', FILE)
    .requiredOption('-o, --output <out>', 'a .svg, .pdf or .dxf file')
    .addOption(
      new Option(
        '--layout <kind>',
        "keep the drawing's directions and bends, or lay out anew (default: automatic)",
      ).choices(FORMBOARD_LAYOUTS),
    )
    .option('--board <size>', 'a board to fit, such as 2400x1200 (mm); the automatic layout bends the harness to it')
    .addOption(new Option('--paper <size>', 'tile the PDF on this paper').choices(Object.keys(PAPERS)))
    .option('--overlap <mm>', `how far tiles overlap (default: ${USUAL_OVERLAP_MM})`)
    .option('--tables-apart', 'put all connector and splice tables under the board')
    .option('--bom', 'add the bill of materials under the board')
    .option('--cut-list', 'add the cut list under the board')
    .option('--topology <name>', 'which topology to draw, where there are several')
    .action(draw);
  return program;
}
