// WebGL draws on a canvas of its own, which is copied to the screen once it is done. A browser would wait for one that
// is on the page, and without a graphics card the whole window would stand still for each picture.
const POLL_MS = 2;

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

  /** Shows what has been drawn so far as soon as it is done. */
  showSoon(then: () => void): void {
    const { context } = this;
    this.drop();
    this.fence = context.fenceSync(context.SYNC_GPU_COMMANDS_COMPLETE, 0);
    context.flush();
    const poll = (): void => {
      if (this.fence && context.getSyncParameter(this.fence, context.SYNC_STATUS) === context.UNSIGNALED)
        return void (this.timer = setTimeout(poll, POLL_MS));
      this.show();
      then();
    };
    this.timer = setTimeout(poll);
  }

  show(): void {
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
