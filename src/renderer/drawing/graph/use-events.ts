import type { EventHandler } from 'cytoscape';
import { onBeforeUnmount } from 'vue';
import { cytoscapeGraph } from './graph';

/** Listens to cytoscape's events, by their names, until the calling component goes. */
export function useGraphEvents(handlers: Record<string, EventHandler>): void {
  const { cy } = cytoscapeGraph();
  for (const [name, handler] of Object.entries(handlers)) {
    cy.on(name, handler);
    onBeforeUnmount(() => cy.off(name, handler));
  }
}
