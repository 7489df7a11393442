// F6 takes the focus from one part of the window to the next, past the many stops that Tab makes in each.

/** The control that takes the focus when the region is entered. */
function entryOf(region: Element): HTMLElement | undefined {
  const stops = [...region.querySelectorAll<HTMLElement>('input, select, button, [tabindex]')].filter(
    (each) => each.tabIndex >= 0 && each.offsetParent && !each.matches(':disabled'),
  );
  return stops.find((each) => each.matches('[type=search], [role=application]')) ?? stops[0];
}

export function focusNextRegion(isBackwards: boolean): void {
  // The bottom panel comes last, so that a tool's form follows the drawing directly.
  const regions = ['[data-region=""]', '[data-region=last]']
    .flatMap((kind) => [...document.querySelectorAll(kind)])
    .filter(entryOf);
  if (isBackwards) regions.reverse();
  const next = regions[regions.findIndex((region) => region.contains(document.activeElement)) + 1] ?? regions[0];
  if (next) entryOf(next)?.focus();
}
