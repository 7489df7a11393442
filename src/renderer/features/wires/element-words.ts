import type { BuildNode, ElementKind } from '../../../core/harness/wires/wire-build';
import { figure, mm, mm2 } from '../../../core/wording';

export const ELEMENT_NAMES: Record<ElementKind, string> = {
  core: 'Core',
  shield: 'Shield',
  sheath: 'Sheath',
  twist: 'Twist',
  ribbon: 'Ribbon',
  filler: 'Filler',
  group: 'Group',
};

/** "≈" marks an estimate. */
export function sizeText({ layers, diameterMm, isEstimated }: BuildNode): string {
  const outer = layers.at(-1);
  if (!outer) return 'size unknown';
  const isRound = outer.widthMm === outer.heightMm;
  return (
    (isEstimated ? '≈ ' : '') + (isRound ? `Ø ${mm(diameterMm)}` : `${figure(outer.widthMm)} × ${mm(outer.heightMm)}`)
  );
}

export const areaText = ({ areaMm2 }: BuildNode): string => (areaMm2 ? mm2(areaMm2) : '');

/** Flattens a tree into reading order, and gives each node its depth. */
export function outlineOf<T>(root: T, childrenOf: (node: T) => readonly T[], depth = 0): { node: T; depth: number }[] {
  return [{ node: root, depth }, ...childrenOf(root).flatMap((child) => outlineOf(child, childrenOf, depth + 1))];
}
