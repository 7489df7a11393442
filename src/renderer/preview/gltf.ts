// The harness as binary glTF: one named mesh for each element, in metres with y up.
import { BufferAttribute, Group, Mesh, MeshStandardMaterial } from 'three';
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js';
import { groupBy } from '../../core/lists';
import { vertexColours } from '../../core/preview/colouring';
import { merged } from '../../core/preview/pieces';
import { useHarnessPicture } from './use-picture';
import { geometryOf } from './viewer';

/** In the colouring that is chosen, and without the selection. */
export async function shownAsGlb(): Promise<Uint8Array> {
  const { pieces, scheme, catchUp } = useHarnessPicture();
  catchUp();
  const material = new MeshStandardMaterial({ vertexColors: true, roughness: 0.6 });
  const harness = new Group();
  harness.name = 'Harness';
  // Under this node the coordinates are the file's own millimetres.
  harness.rotation.x = -Math.PI / 2;
  harness.scale.setScalar(0.001);
  for (const [element, own] of groupBy(pieces.value, (piece) => piece.element)) {
    const surface = merged(own);
    const colours = new BufferAttribute(vertexColours(surface, scheme.value), 3);
    const mesh = new Mesh(geometryOf(surface).setAttribute('color', colours), material);
    harness.add(
      Object.assign(mesh, { name: element.name, userData: { id: element.id, class: element.vecClass?.name } }),
    );
  }
  return new Uint8Array((await new GLTFExporter().parseAsync(harness, { binary: true })) as ArrayBuffer);
}
