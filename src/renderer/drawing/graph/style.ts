// How the graph looks. Sizes come from each element's data and are in the layout's units, so they grow with the zoom.
import type { StylesheetJson } from 'cytoscape';
import type { Palette } from '../palette';

/** Each selector with its properties. Cytoscape's types do not know that most properties take `data(…)`. */
const rulesFor = ({ accent, bundle, makeshift, paper }: Palette): Record<string, object> => ({
  core: {
    'active-bg-opacity': 0,
    'selection-box-color': accent,
    'selection-box-border-color': accent,
    'selection-box-opacity': 0.15,
  },
  'node, edge': { 'overlay-opacity': 0, 'overlay-padding': 0, 'underlay-color': accent, 'underlay-padding': 0 },
  node: {
    width: 'data(size)',
    height: 'data(size)',
    'background-color': bundle,
    'border-color': bundle,
    'border-width': 'data(border)',
    'underlay-shape': 'ellipse',
  },
  'node[degree = 2]': { 'background-color': paper },
  edge: {
    width: 'data(width)',
    'line-color': bundle,
    'line-cap': 'round',
    'curve-style': 'straight',
    // A segment runs from centre to centre, also where its two nodes are drawn over each other.
    'source-endpoint': '0px 0px',
    'target-endpoint': '0px 0px',
    'edge-distances': 'endpoints',
  },
  'edge[?isMakeshift]': { 'line-color': makeshift },
  'edge[?weights]': {
    'curve-style': 'segments',
    'segment-weights': 'data(weights)',
    'segment-distances': 'data(distances)',
  },
  // Cytoscape cannot bend an edge whose two ends are at one point, so the lower canvas paints that.
  'edge[?isRing]': { 'curve-style': 'bezier', visibility: 'hidden' },
  '.hovered': { 'underlay-opacity': 0.18, 'underlay-padding': 'data(halo)' },
  ':selected[!isHaloHidden]': { 'underlay-opacity': 0.35, 'underlay-padding': 'data(halo)' },
});

export const stylesheetFor = (palette: Palette): StylesheetJson =>
  Object.entries(rulesFor(palette)).map(([selector, style]) => ({ selector, style }));
