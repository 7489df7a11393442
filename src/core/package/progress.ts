import { scanFile } from '../xml/scanned';
import { XmlTree } from '../xml/tree';

/** A step of opening, in the user's words. Some steps cannot tell how far they are. */
export type OnProgress = (step: string, fraction?: number) => void;

export function scanMember(path: string, bytes: Uint8Array, onProgress?: OnProgress): XmlTree {
  return new XmlTree(bytes, scanFile(bytes, onProgress && ((fraction) => onProgress(`Scanning ${path}`, fraction))));
}
