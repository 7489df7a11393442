// Binary glTF: one named mesh for each element, in metres with y up.
import { BufferAttribute, Group, Mesh, MeshStandardMaterial } from 'three';
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js';
import type { Surface } from '../../core/preview/surfaces';
import { geometryOf } from './geometry';

export interface NamedSurface extends Omit<Surface, 'bends'> {
  name: string;
  userData: Record<string, string | undefined>;
  colours: Float32Array;
}

export async function glbOf(surfaces: readonly NamedSurface[]): Promise<Uint8Array> {
  const material = new MeshStandardMaterial({ vertexColors: true, roughness: 0.6 });
  const harness = new Group();
  harness.name = 'Harness';
  // Under this node the coordinates are the file's own millimetres.
  harness.rotation.x = -Math.PI / 2;
  harness.scale.setScalar(0.001);
  for (const { name, userData, colours, ...surface } of surfaces) {
    const mesh = new Mesh(geometryOf(surface).setAttribute('color', new BufferAttribute(colours, 3)), material);
    harness.add(Object.assign(mesh, { name, userData }));
  }
  return new Uint8Array((await new GLTFExporter().parseAsync(harness, { binary: true })) as ArrayBuffer);
}
