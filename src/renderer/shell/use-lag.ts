// On all but small files, an edit is drawn first and the panels follow in the next frame. Only their rendering waits.
import { getCurrentInstance, isVNode, onScopeDispose, type ReactiveEffect, type VNode } from 'vue';
import { afterPaint, isSmall } from '../slices';
import { useDocument } from '../stores/document';

/** Those of the components that do not hold the `focus`: a field that is being typed in must never be behind. */
function renderEffectsIn(
  { component, children }: VNode,
  focus: Element | null,
  found: ReactiveEffect[] = [],
): ReactiveEffect[] {
  if (component) {
    const el = component.subTree.el as Node | null;
    // A component with several roots has only a marker, so its parent speaks for it.
    const hasFocus = focus && (el instanceof Element ? el : el?.parentElement)?.contains(focus);
    if (!hasFocus) found.push(component.effect);
    renderEffectsIn(component.subTree, hasFocus ? focus : null, found);
  } else if (Array.isArray(children))
    for (const child of children) if (isVNode(child)) renderEffectsIn(child, focus, found);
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
      const paused = renderEffectsIn(instance.vnode, document.activeElement);
      for (const effect of paused) effect.pause();
      afterPaint(() => {
        isWaiting = false;
        for (const effect of paused) effect.resume();
      });
    }),
  );
}
