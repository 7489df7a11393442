import type { Member } from './member';
import { INDEX_PATH, mimeTypeOf } from './member-paths';

export const mimeTypeOfMember = ({ path, file }: Member): string => mimeTypeOf(file ? INDEX_PATH : path);

/** Formats with one registered type. CAD and office formats each have many types in use. */
const DEFINITE = /^(image\/(svg\+xml|png|jpeg|tiff)|application\/(pdf|json))$/;

export function fitsMimeType(member: Member, stated: string | undefined): boolean {
  const [, type] = /^([\w.+-]+\/[\w.+-]+)\s*(;|$)/.exec(stated?.toLowerCase() ?? '') ?? [];
  const usual = mimeTypeOfMember(member);
  if (type === undefined) return false;
  if (usual === 'application/xml') return /^(application|text)\/(.+\+)?xml$/.test(type);
  return DEFINITE.test(usual) || DEFINITE.test(type) ? type === usual || usual === 'application/octet-stream' : true;
}
