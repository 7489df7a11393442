import { applyCommands } from '../../src/core/commands';
import { previewOf } from '../../src/core/preview/model';
import { open } from './editing';
import { harnessXml } from './fixtures/fixture';
import { block3d, withWireSize } from './fixtures/space-fixture';

export function previewFrom(source, ...commands) {
  const workspace = open(source);
  if (commands.length > 0) applyCommands(workspace, commands);
  const model = previewOf(workspace, workspace.mainFile.all('TopologySpecification')[0]);
  const piecesOf = (name, ink?) =>
    model.pieces.filter((piece) => piece.element.name === name && (!ink || piece.ink === ink));
  return { ...model, workspace, piecesOf };
}

export const verticesOf = ({ positions }) =>
  Array.from({ length: positions.length / 3 }, (_, i) => [...positions.subarray(3 * i, 3 * i + 3)]);

/** The lowest and highest x, y and z, to a micrometre. */
export function extentsOf(pieces) {
  const vertices = pieces.flatMap(({ surface }) => verticesOf(surface));
  return [0, 1, 2].map((axis) =>
    [Math.min, Math.max].map((most) => Math.round(most(...vertices.map((vertex) => vertex[axis])) * 1000) / 1000 + 0),
  );
}

/**
 * X1 ─ A ──S1 400── B ──S2 600── C ─ X2, along x. W1, 4 thick, runs all the way; the tapes are 0.2 thick.
 * T1 covers 100 to 700, and T2 lies on it from 200 to 300.
 */
export function straightXml(changes = {}) {
  const block = {
    nodes: { A: [0, 0, 0], B: [400, 0, 0], C: [1000, 0, 0] },
    segments: { S1: { from: 'A', to: 'B' }, S2: { from: 'B', to: 'C' } },
  };
  const xml = harnessXml({
    segments: { S1: ['A', 'B', 400], S2: ['B', 'C', 600] },
    connectors: { X1: 'A', X2: 'C' },
    wires: { W1: { from: 'X1', to: 'X2', path: 'S1 S2' } },
    fixings: { F1: ['S2', 100, 'FromEndNode'] },
    protections: { T1: [['S1', 100], ['S2', 300], 'S1 S2'], T2: [['S1', 200], ['S1', 300], 'S1'] },
    specifications: block3d(block),
    ...changes,
  });
  return withWireSize(xml, 0.5, 4).replace('vec:WireProtectionSpecification', 'vec:TapeSpecification');
}
