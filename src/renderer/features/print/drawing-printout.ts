// The whole drawing on one page, painted as in the window but in the light colours and without the selection.
import { INKS, legendOf } from '../../../core/colours';
import { sizingOf } from '../../../core/drawing/glyphs';
import { inView } from '../../../core/drawing/in-view';
import { inksIn } from '../../../core/drawing/inks';
import { toScreen, type Viewport } from '../../../core/drawing/labels';
import type { Scene } from '../../../core/drawing/scene';
import { boundsOf } from '../../../core/geometry/bounds';
import { clamp } from '../../../core/geometry/vector';
import { present, unique } from '../../../core/lists';
import type { Workspace } from '../../../core/package/workspace';
import { useFiles } from '../../document/files';
import { paintAllLabels } from '../../drawing/canvases/labels';
import { paintAllItems } from '../../drawing/canvases/paint-items';
import { isBelowGraph, Painter } from '../../drawing/canvases/painter';
import { paintDimension } from '../../drawing/canvases/use-sketch';
import { nodeData } from '../../drawing/graph/element-data';
import type { Palette } from '../../drawing/palette';
import { useDrawing } from '../../drawing/store';
import { thumbnailOf } from '../../drawing/symbol-images';
import { originOf } from './origin';
import { heading, tag, type Printout } from './printout';

const PALETTE: Palette = { ...INKS.light, paper: '#ffffff', text: '#000000', muted: '#3d4550' };
/** The room on a sheet of A4, in the pixels of a screen. */
const PAGE = { width: 1040, height: 640 };
/** About 380 dots to the inch on A4. */
const CANVAS_WIDTH = 4160;
const MARGIN = 60;

/** A larger harness gets smaller lettering, down to what can still be read on A4, so that more labels fit. */
function fittedView(scene: Scene): Viewport {
  const factor = clamp(Math.sqrt(scene.bundles.length / 25), 1, 1.7);
  const [width, height] = [PAGE.width * factor, PAGE.height * factor];
  const { points, lines } = scene.layout;
  const { left, top, right, bottom } = boundsOf([...points.values(), ...[...lines.values()].flat()]);
  const zoom = Math.min(
    (width - 2 * MARGIN) / (right - left),
    (height - 2 * MARGIN) / (bottom - top),
    900 / scene.typicalLength,
  );
  return {
    ...sizingOf(scene, zoom),
    width,
    height,
    pan: [(width - zoom * (left + right)) / 2, (height - zoom * (top + bottom)) / 2],
  };
}

/** In the window, Cytoscape paints these. */
function paintNodes(context: CanvasRenderingContext2D, { nodes }: Scene, view: Viewport): void {
  for (const { point, degree } of nodes) {
    const { size, border } = nodeData(degree, { ...view, zoom: 1 });
    context.beginPath();
    context.arc(...toScreen(view, point), Number(size) / 2, 0, 2 * Math.PI);
    Object.assign(context, { fillStyle: degree === 2 ? PALETTE.paper : PALETTE.bundle }).fill();
    Object.assign(context, { strokeStyle: PALETTE.bundle, lineWidth: border }).stroke();
  }
}

async function pictureOf(scene: Scene, view: Viewport): Promise<HTMLCanvasElement> {
  const members = unique(present(scene.symbols.map(({ image }) => image)));
  const thumbnails = new Map(await Promise.all(members.map(async (each) => [each, await thumbnailOf(each)] as const)));
  // The painter halves a canvas down to the screen's resolution, and leaves a bitmap as it is.
  const bitmaps = new Map<object, ImageBitmap>();
  for (const [member, thumbnail] of thumbnails) if (thumbnail) bitmaps.set(member, await createImageBitmap(thumbnail));
  const painter = new Painter(view, PALETTE, (member) => bitmaps.get(member));
  painter.overview(scene.bundles);
  painter.parts(scene);

  const ratio = CANVAS_WIDTH / view.width;
  const canvas = Object.assign(tag('canvas', ''), { width: CANVAS_WIDTH, height: Math.round(view.height * ratio) });
  const context = canvas.getContext('2d')!;
  context.scale(ratio, ratio);
  Object.assign(context, { fillStyle: PALETTE.paper }).fillRect(0, 0, view.width, view.height + 1);
  paintAllItems(context, painter.items.filter(isBelowGraph), view);
  paintNodes(context, scene, view);
  paintAllItems(
    context,
    painter.items.filter((item) => !isBelowGraph(item)),
    view,
  );
  Object.assign(context, { font: `500 11px ${getComputedStyle(document.body).fontFamily}`, textAlign: 'center' });
  for (const each of scene.dimensions)
    paintDimension(context, view, each, each.holds ? PALETTE.text : PALETTE.error, PALETTE.paper);
  paintAllLabels(context, scene, view, PALETTE);
  return canvas;
}

function keyOf(scene: Scene): HTMLElement {
  const entries = legendOf(inksIn(scene)).map(({ ink, label }) => {
    const swatch = tag('i', '');
    if (ink !== 'implied') swatch.style.background = PALETTE[ink];
    return tag('span', '', [swatch, label]);
  });
  return tag('footer', 'key', [...entries, 'Not to scale. Lengths are in mm. Labels that do not fit are left out.']);
}

export async function drawingPrintout(workspace: Workspace): Promise<Printout> {
  const whole = useDrawing().sceneNow();
  const view = fittedView(whole);
  const scene = inView(whole, view);
  const title = heading(`Drawing of ${useFiles().file?.name ?? workspace.name}`, originOf(workspace));
  return { content: [tag('section', 'fitted', [title, await pictureOf(scene, view), keyOf(scene)])] };
}
