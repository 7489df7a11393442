// WebGL draws on a hidden canvas, which is copied to the screen once it is done. The browser would wait for a WebGL
// canvas on the page, and without a graphics card the whole window would freeze for each picture.
const POLL_MS = 2;
const STRIP_ROWS = 128;

export class Presenter {
  private fence: WebGLSync | null = null;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly context: WebGL2RenderingContext,
    private readonly screen: HTMLCanvasElement,
  ) {}

  get isWaiting(): boolean {
    return this.timer !== undefined;
  }

  /** Once WebGL has finished drawing, copies the picture to the screen, or to `aside` if that is given. */
  showSoon(then: () => void, aside?: HTMLCanvasElement): void {
    const { context } = this;
    this.drop();
    this.fence = context.fenceSync(context.SYNC_GPU_COMMANDS_COMPLETE, 0);
    context.flush();
    const poll = (): void => {
      if (this.fence && context.getSyncParameter(this.fence, context.SYNC_STATUS) === context.UNSIGNALED)
        return void (this.timer = setTimeout(poll, POLL_MS));
      if (aside) return this.copy(aside, 0, then);
      this.show();
      then();
    };
    this.timer = setTimeout(poll);
  }

  /** Copies the picture strip by strip, since it may be several times the screen's size. */
  private copy(target: HTMLCanvasElement, done: number, then: () => void): void {
    const { context } = this;
    const { width, height } = context.canvas;
    this.drop();
    if (done === 0) Object.assign(target, { width, height });
    if (done >= height) return then();
    const strip = new ImageData(width, Math.min(STRIP_ROWS, height - done));
    context.readPixels(0, done, width, strip.height, context.RGBA, context.UNSIGNED_BYTE, strip.data);
    const pen = target.getContext('2d', { willReadFrequently: true })!;
    // WebGL counts its rows from below.
    for (let row = 0; row < strip.height; row++)
      pen.putImageData(strip, 0, height - 1 - done - 2 * row, 0, row, width, 1);
    this.timer = setTimeout(() => this.copy(target, done + strip.height, then));
  }

  private show(): void {
    this.drop();
    const {
      screen,
      context: { canvas },
    } = this;
    if (screen.width !== canvas.width || screen.height !== canvas.height)
      Object.assign(screen, { width: canvas.width, height: canvas.height });
    if (canvas.width * canvas.height > 0) screen.getContext('2d')!.drawImage(canvas, 0, 0);
  }

  drop(): void {
    clearTimeout(this.timer);
    if (this.fence) this.context.deleteSync(this.fence);
    this.fence = null;
    this.timer = undefined;
  }
}
