// Writes a drawing or a model away from the window's thread. The shapes or surfaces arrive first, in batches, and then the job.
import { messageOf } from '../../core/errors';
import { exportSheet, type DrawingFormat } from '../../core/formboard/export/export';
import { tilingOf, type Paper } from '../../core/formboard/export/tiles';
import type { SheetShape, FormboardSheet, ExportedSheet } from '../../core/formboard/sheet';
import type { NamedSurface } from '../view3d/glb';

export type ExportJob =
  | { format: 'glb' }
  | { format: DrawingFormat; sheet: Omit<FormboardSheet, 'shapes'>; paging?: [paper: Paper, overlapMm: number] };
export type ExportItem<J extends ExportJob> = J extends { format: 'glb' } ? NamedSurface : SheetShape;

export interface ExportResult {
  /** A blob, because hundreds of megabytes that arrived as bytes would make the window collect all its garbage at once. */
  blob: Blob;
  notes: string[];
}

const batches: unknown[][] = [];

async function run(job: ExportJob): Promise<ExportedSheet> {
  const items = batches.splice(0).flat();
  if (job.format === 'glb')
    return { bytes: await (await import('../view3d/glb')).glbOf(items as NamedSurface[]), notes: [] };
  const sheet = { ...job.sheet, shapes: items as SheetShape[] };
  return exportSheet(sheet, job.format, job.paging && tilingOf(sheet, ...job.paging));
}

onmessage = ({ data }: MessageEvent<ExportJob | unknown[]>) => {
  if (Array.isArray(data)) return void batches.push(data);
  run(data)
    .then(({ bytes, notes }) => postMessage({ value: { blob: new Blob([bytes as Uint8Array<ArrayBuffer>]), notes } }))
    .catch((error: unknown) => postMessage({ error: messageOf(error) }));
};
