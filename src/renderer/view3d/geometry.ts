import { BufferAttribute, BufferGeometry } from 'three';
import type { Surface } from '../../core/preview/surfaces';

export function geometryOf({ positions, normals, indices }: Omit<Surface, 'bends'>): BufferGeometry {
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(positions, 3))
    .setAttribute('normal', new BufferAttribute(normals, 3))
    .setIndex(new BufferAttribute(indices, 1));
}
