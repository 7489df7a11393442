// On all but small files an edit is drawn first, and the side, bottom and inspector panels render one frame later.
// A panel asks for this with `defineOptions({ isDelayedPanel: true })`, which also covers every component inside it.
//
// The components are paused, rather than given an older document, because they also read the selection and other stores.
// The stores never wait, so a panel shows either the state before the edit or the state after it.
import {
  getCurrentScope,
  inject,
  onScopeDispose,
  provide,
  type App,
  type ComponentPublicInstance,
  type EffectScope,
  type InjectionKey,
} from 'vue';
import { useDocument } from '../document/document';
import { afterPaint, isSmall } from '../document/slices';

declare module 'vue' {
  interface ComponentCustomOptions {
    isDelayedPanel?: boolean;
  }
}

const IS_IN_PANEL: InjectionKey<boolean> = Symbol('is in a delayed panel');

/** These events end the delay before they reach a field, or a late value would wipe out what was typed. */
const INPUT_EVENTS = ['keydown', 'pointerdown', 'beforeinput'];

function holdsFocus(component: ComponentPublicInstance): boolean {
  const root = component.$el as Node | null;
  // For a component with several roots, `$el` is a placeholder among them, so the element around them is asked.
  return !!(root instanceof Element ? root : root?.parentElement)?.contains(document.activeElement);
}

/** A Vue plugin, to be installed after Pinia. */
export function delayedPanels(app: App): void {
  const scopes = new Map<ComponentPublicInstance, EffectScope>();
  app.mixin({
    created(this: ComponentPublicInstance) {
      if (this.$options.isDelayedPanel) provide(IS_IN_PANEL, true);
      else if (!inject(IS_IN_PANEL, false)) return;
      const scope = getCurrentScope();
      if (scope) scopes.set(this, scope);
      onScopeDispose(() => scopes.delete(this));
    },
  });

  /** Set while the panels wait. */
  let cancelFrame: (() => void) | undefined;

  function pause(): void {
    // A field that is being typed in must never be behind, so it and the components around it keep running.
    for (const [component, scope] of scopes) if (!holdsFocus(component)) scope.pause();
    cancelFrame = afterPaint(resume);
    for (const event of INPUT_EVENTS) window.addEventListener(event, resume, true);
  }

  function resume(): void {
    cancelFrame?.();
    cancelFrame = undefined;
    for (const event of INPUT_EVENTS) window.removeEventListener(event, resume, true);
    for (const scope of scopes.values()) scope.resume();
  }

  const openDocument = useDocument();
  openDocument.beforeChange(() => {
    if (!cancelFrame && !isSmall(openDocument.workspace)) pause();
  });
}
