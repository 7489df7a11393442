import { onBeforeUnmount } from 'vue';

/** Listens on the window for as long as the calling component is mounted. */
export function useWindowEvent<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  options?: EventListenerOptions,
): void {
  window.addEventListener(type, listener, options);
  onBeforeUnmount(() => window.removeEventListener(type, listener, options));
}
