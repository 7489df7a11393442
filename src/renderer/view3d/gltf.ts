// The harness as the 3D view shows it, for the export as glTF.
import { effectScope, watchEffect } from 'vue';
import { groupBy } from '../../core/lists';
import { buffersIn } from '../../core/package/workspace-data';
import { vertexColours, type Scheme } from '../../core/preview/colouring';
import { mergePieces, type MeshPiece } from '../../core/preview/pieces';
import { exportInThread } from '../host/export-thread';
import type { NamedSurface } from './glb';
import { useHarnessPicture } from './use-picture';

function shownOnceBuilt(): Promise<[MeshPiece[], Scheme]> {
  const scope = effectScope();
  return new Promise<[MeshPiece[], Scheme]>((done, fail) =>
    scope.run(() => {
      const { pieces, scheme, isWorking } = useHarnessPicture();
      watchEffect(() => {
        try {
          if (!isWorking.value) done([pieces.value, scheme.value]);
        } catch (error) {
          fail(error instanceof Error ? error : new Error(String(error)));
        }
      });
    }),
  ).finally(() => scope.stop());
}

function* surfacesOf(pieces: MeshPiece[], scheme: Scheme): Generator<NamedSurface[]> {
  for (const [{ name, id, vecClass }, own] of groupBy(pieces, (piece) => piece.element)) {
    const surface = mergePieces(own);
    const { positions, normals, indices } = surface;
    const userData = { id, class: vecClass?.name };
    yield [{ name, userData, positions, normals, indices, colours: vertexColours(surface, scheme) }];
  }
}

/** Exports the harness in the chosen colouring, without the selection. */
export async function shownAsGlbBlob(): Promise<Blob> {
  return (await exportInThread({ format: 'glb' }, surfacesOf(...(await shownOnceBuilt())), buffersIn)).blob;
}
