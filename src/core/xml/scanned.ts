// The result of scanning as plain data, whose arrays move between threads without a copy.
import { refuse } from '../errors';
import { readSource, type XmlSource } from './encoding';
import { scan, type XmlIndex } from './scanner';

export interface Scanned {
  source: XmlSource;
  index: XmlIndex;
}

export interface ScannedData {
  /** Those of the source. */
  bytes: Uint8Array;
  isGuessed: boolean;
  index: XmlIndex;
}

export function scanFile(fileBytes: Uint8Array, onProgress?: (fraction: number) => void): Scanned {
  if (fileBytes.length === 0) refuse('the file is empty');
  const source = readSource(fileBytes);
  const { bytes, codec } = source;
  return { source, index: scan(bytes, codec, onProgress && ((done) => onProgress(done / bytes.length))) };
}

export function scannedData({ source, index }: Scanned): ScannedData {
  return { bytes: source.bytes, isGuessed: source.notice !== undefined, index };
}

/** A codec cannot cross threads. Unless it was guessed, the file's first tag gives it again. */
export function scannedFrom(fileBytes: Uint8Array, { bytes, isGuessed, index }: ScannedData): Scanned {
  const head = fileBytes.subarray(0, bytes === fileBytes ? fileBytes.indexOf(62) + 1 : 2);
  return { source: { ...readSource(isGuessed ? fileBytes : head), bytes }, index };
}
