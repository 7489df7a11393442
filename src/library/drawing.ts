import { fileLayout, hasFileLayout } from '../core/drawing/layout/file-layout';
import { flatLayout } from '../core/drawing/layout/flat-layout';
import type { Layout } from '../core/drawing/layout/layout';
import { refuse } from '../core/errors';
import { drawableTopologies, drawFormboard, FORMBOARD_LAYOUTS } from '../core/formboard';
import { DRAWING_FORMATS, drawingFormatOf, exportSheet } from '../core/formboard/export/export';
import { PAPERS, tilingOf, USUAL_OVERLAP_MM } from '../core/formboard/export/tiles';
import { joinedTopologies } from '../core/harness/topology/joined-topologies';
import type { Topology } from '../core/harness/topology/topology';
import type { Workspace } from '../core/package/workspace';
import { listed } from '../core/wording';
import { writeAtomically } from '../node/files';
import type { Drawing, DrawOptions } from './types';

export const topologyList = (all: Drawing['topologies']): string =>
  listed(all.map(({ name, id }) => `${name} (${id})`));

function topologyNamed(all: Topology[], name: string | undefined): Topology {
  if (name === undefined || all.length === 0) return all[0] ?? refuse('the file has no segment to draw');
  const [found, another] = all.filter((first) =>
    joinedTopologies(first).some((each) => each.name === name || each.id === name),
  );
  return found && !another ? found : refuse(`"${name}" must name one of the topologies ${topologyList(all)}`);
}

const firstDrawingOf = (topology: Topology): Layout =>
  hasFileLayout(topology) ? fileLayout(topology) : flatLayout(topology, 'schematic');

export async function draw(workspace: Workspace, path: string | undefined, options: DrawOptions): Promise<Drawing> {
  const { layout = 'automatic', board, paper, overlapMm, tablesApart, bom, cutList } = options;
  const format = options.format ?? (path === undefined ? 'svg' : drawingFormatOf(path));
  if (!DRAWING_FORMATS.includes(format)) refuse(`format must be one of ${DRAWING_FORMATS.join(', ')}`);
  if (!FORMBOARD_LAYOUTS.includes(layout)) refuse(`layout must be one of ${FORMBOARD_LAYOUTS.join(', ')}`);
  if (paper && !Object.hasOwn(PAPERS, paper)) refuse(`paper must be one of ${Object.keys(PAPERS).join(', ')}`);
  if (paper && format !== 'pdf') refuse('paper is for PDF only');
  if (overlapMm !== undefined && !paper) refuse('overlapMm needs paper');
  if (board && ![board.widthMm, board.heightMm].every(Number.isFinite)) refuse('board needs widthMm and heightMm');

  const topologies = drawableTopologies(workspace);
  const topology = topologyNamed(topologies, options.topology);
  const sheet = drawFormboard(workspace, topology, {
    drawing: layout === 'drawing' ? firstDrawingOf(topology) : undefined,
    board: board && { width: board.widthMm, height: board.heightMm },
    tablesApart,
    bom,
    cutList,
  });
  if (!sheet.fits) refuse(sheet.warnings[0]!);
  const tiling = paper && tilingOf(sheet, paper, overlapMm ?? USUAL_OVERLAP_MM);
  const { bytes, notes } = await exportSheet(sheet, format, tiling);
  if (path !== undefined) await writeAtomically(path, bytes);
  return {
    bytes,
    warnings: [...sheet.warnings, ...notes],
    topologies: topologies.map(({ name, id }) => ({ name, id })),
  };
}
