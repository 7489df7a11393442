// On all but small files, an edit is drawn first and the panels follow in the next frame. No store waits.
import { getCurrentInstance, isVNode, onScopeDispose, type EffectScope, type VNode } from 'vue';
import { useDocument } from '../document/document';
import { afterPaint, isSmall } from '../document/slices';

/** Each must meet the fields as they are now, or a late value would wipe out what was typed. */
const INPUTS = ['keydown', 'pointerdown', 'beforeinput'];

/** Those of the components that do not hold the `focus`: a field that is being typed in must never be behind. */
function scopesIn({ component, children }: VNode, focus: Element | null, found: EffectScope[] = []): EffectScope[] {
  if (component) {
    const el = component.subTree.el as Node | null;
    // A component with several roots has only a marker, so its parent speaks for it.
    const hasFocus = focus && (el instanceof Element ? el : el?.parentElement)?.contains(focus);
    if (!hasFocus) found.push((component as typeof component & { scope: EffectScope }).scope);
    scopesIn(component.subTree, hasFocus ? focus : null, found);
  } else if (Array.isArray(children)) for (const child of children) if (isVNode(child)) scopesIn(child, focus, found);
  return found;
}

/** For the component that calls it, and all in it. */
export function useLag(): void {
  const [instance, open] = [getCurrentInstance()!, useDocument()];
  let isWaiting = false;
  onScopeDispose(
    open.beforeChange(() => {
      if (isWaiting || !instance.isMounted || isSmall(open.workspace)) return;
      isWaiting = true;
      const paused = scopesIn(instance.vnode, document.activeElement);
      for (const scope of paused) scope.pause();
      const drop = afterPaint(resume);
      for (const event of INPUTS) window.addEventListener(event, resume, true);
      function resume(): void {
        drop();
        for (const event of INPUTS) window.removeEventListener(event, resume, true);
        isWaiting = false;
        for (const scope of paused) scope.resume();
      }
    }),
  );
}
