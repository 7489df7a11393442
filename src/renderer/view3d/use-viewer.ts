// Keeps the viewer in step with the stores, and carries out the window's actions.
import { computed, onBeforeUnmount, onMounted, ref, shallowRef, watch, type Ref } from 'vue';
import { refuse } from '../../core/errors';
import type { Vector3 } from '../../core/geometry/vector';
import { detailedAmong } from '../../core/preview/overview';
import { useSelection } from '../document/selection';
import { useDrawing, type CameraMove } from '../drawing/store';
import { COMPASS, paintCompass, paintLegend } from './overlay';
import { usePreview, type Viewpoint } from './store';
import type { PreviewPicture } from './use-picture';
import { Viewer } from './viewer';

export const FLAT_NOTE = 'No 3D data: shown flat, true to length';
/** The closest zoom for each purpose, in pixels per millimetre. */
const CLOSEST = { fit: 3, part: 4, line: 12 };
const PNG_SCALE = 2;
/** Once the camera has stood still for this long, an overview shows the detail that is in view. */
const REST_MS = 300;

/** Why there is no picture: WebGL could not be started, or was taken away. */
export type Outage = 'missing' | 'lost';

type Canvas = Ref<HTMLCanvasElement | undefined>;

export function useViewer(canvas: Canvas, compass: Canvas, picture: PreviewPicture) {
  const [drawing, preview, selection] = [useDrawing(), usePreview(), useSelection()];
  const { model, mesh, colours, glows, palette, selected, scheme } = picture;
  const viewer = shallowRef<Viewer>();
  const lacksWebGl = ref(false);
  /** Until the user moves the camera, the harness stays fitted when the view changes size. */
  let isFitted = true;
  const grab = (): void => void (isFitted = false);
  const allPoints = computed(() => model.value?.outline ?? []);

  let resting: ReturnType<typeof setTimeout> | undefined;
  function chooseDetail(): void {
    if (!model.value?.isOverview || !viewer.value) return;
    const [last, next] = [picture.detailed.value, detailedAmong(model.value.pieces, viewer.value.camera.sight())];
    if (next.size !== last.size || [...next].some((piece) => !last.has(piece))) picture.detailed.value = next;
  }

  function fit(): void {
    viewer.value?.camera.frame(allPoints.value, CLOSEST.fit);
    isFitted = true;
  }

  function lookFrom(viewpoint: Viewpoint): void {
    viewer.value?.camera.lookFrom(viewpoint);
    if (isFitted) fit();
  }

  function show(points: readonly Vector3[], closest?: number): void {
    const camera = viewer.value?.camera;
    if (!camera || points.length === 0 || (!closest && camera.sees(points))) return;
    camera.frame(points, closest ?? camera.lens.zoom);
    grab();
  }

  function showSelection(isZooming: boolean): void {
    const { lines, points, symbols } = selected.value;
    const closest = lines.length > 0 ? CLOSEST.line : CLOSEST.part;
    show([...lines.flat(), ...points, ...symbols.map(({ point }) => point)], isZooming ? closest : undefined);
  }

  function move(request: CameraMove): void {
    if (request === 'zoomToSelection') return showSelection(true);
    if (request !== 'zoomIn' && request !== 'zoomOut') return fit();
    viewer.value?.camera.zoomBy(request === 'zoomIn' ? 1.5 : 1 / 1.5);
    grab();
  }

  function resize(): void {
    const { clientWidth, clientHeight } = canvas.value!;
    viewer.value!.resize(clientWidth || 1, clientHeight || 1);
    if (isFitted) fit();
  }

  function penOf(target: HTMLCanvasElement, width: number, height: number, scale: number): CanvasRenderingContext2D {
    Object.assign(target, { width: width * scale, height: height * scale });
    const pen = target.getContext('2d')!;
    pen.scale(scale, scale);
    return pen;
  }

  async function png(): Promise<Uint8Array> {
    const { clientWidth: width, clientHeight: height } = canvas.value!;
    const sheet = document.createElement('canvas');
    const pen = penOf(sheet, width, height, PNG_SCALE);
    viewer.value!.resize(width, height, PNG_SCALE);
    const drawn = await viewer.value!.drawAside();
    pen.drawImage(drawn ?? refuse('the 3D view was closed or has stopped'), 0, 0, width, height);
    resize();
    const headings = [model.value?.isFlat && FLAT_NOTE, scheme.value.title].flatMap((label) =>
      label ? { label } : [],
    );
    paintLegend(pen, [...headings, ...scheme.value.legend], height, palette.value);
    pen.translate(width - COMPASS.width, height - COMPASS.height);
    paintCompass(pen, viewer.value!.camera, palette.value);
    const blob = await new Promise<Blob | null>((done) => sheet.toBlob(done));
    return new Uint8Array(await (blob ?? refuse('the picture is too large')).arrayBuffer());
  }

  function onDraw(): void {
    clearTimeout(resting);
    resting = setTimeout(chooseDetail, REST_MS);
    const pen = penOf(compass.value!, COMPASS.width, COMPASS.height, devicePixelRatio);
    paintCompass(pen, viewer.value!.camera, palette.value);
  }

  const observer = new ResizeObserver(resize);
  function stop(): void {
    observer.disconnect();
    clearTimeout(resting);
    viewer.value?.dispose();
  }

  /** Starts the view, or starts it anew with another WebGL context. */
  function start(): void {
    stop();
    viewer.value = Viewer.on(canvas.value!, onDraw, grab);
    lacksWebGl.value = !viewer.value;
    isFitted = true;
    if (viewer.value) observer.observe(canvas.value!);
  }

  const outage = computed((): Outage | undefined =>
    lacksWebGl.value ? 'missing' : viewer.value?.isLost.value ? 'lost' : undefined,
  );
  watch([viewer, outage], () => (preview.live = outage.value ? undefined : { move, lookFrom, png }), { flush: 'sync' });
  onMounted(start);
  onBeforeUnmount(() => {
    stop();
    preview.live = undefined;
  });

  const after = { flush: 'post' } as const;
  watch([viewer, mesh, colours], () => viewer.value?.show(mesh.value, colours.value), after);
  watch([viewer, allPoints], () => viewer.value?.standOn(allPoints.value), after);
  watch([viewer, glows, palette], () => viewer.value?.decorate(glows.value, palette.value), after);
  watch([() => drawing.topology, () => model.value?.isFlat], () => ((isFitted = true), lookFrom('iso')), after);
  // A harness that grows stays in the picture.
  watch(allPoints, (points) => isFitted && !viewer.value?.camera.sees(points) && fit(), after);
  watch(
    () => selection.reveals,
    () => showSelection(false),
    after,
  );

  return { viewer, outage, start, grab, zoomTo: (point: Vector3) => show([point], CLOSEST.part) };
}
