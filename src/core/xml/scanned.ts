// The result of scanning as plain data, whose arrays move between threads without a copy.
import { refuse } from '../errors';
import { readSource, type XmlSource } from './encoding';
import { scan, type XmlIndex } from './scanner';

export interface Scanned {
  source: XmlSource;
  index: XmlIndex;
}

export interface ScannedData {
  /** `XmlSource.bytes`: the file's own bytes, or the UTF-8 copy of a UTF-16 file. */
  bytes: Uint8Array;
  isEncodingGuessed: boolean;
  index: XmlIndex;
}

export function scanFile(fileBytes: Uint8Array, onProgress?: (fraction: number) => void): Scanned {
  if (fileBytes.length === 0) refuse('the file is empty');
  const source = readSource(fileBytes);
  const { bytes, codec } = source;
  return { source, index: scan(bytes, codec, onProgress && ((done) => onProgress(done / bytes.length))) };
}

export function toScannedData({ source, index }: Scanned): ScannedData {
  return { bytes: source.bytes, isEncodingGuessed: source.notice !== undefined, index };
}

/**
 * A codec cannot be sent between threads, so it is detected again. The file's first tag is enough for that, unless the
 * encoding was guessed.
 */
export function fromScannedData(fileBytes: Uint8Array, { bytes, isEncodingGuessed, index }: ScannedData): Scanned {
  const head = fileBytes.subarray(0, bytes === fileBytes ? fileBytes.indexOf(62) + 1 : 2);
  return { source: { ...readSource(isEncodingGuessed ? fileBytes : head), bytes }, index };
}
