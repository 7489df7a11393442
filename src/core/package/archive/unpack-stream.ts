// Unpacks an archive into one stream of bytes, which can cross to another process while the rest is still being inflated.
// A listing follows the stream and says where each entry lies in it.
import { sum } from '../../lists';
import { formatOf, tarEntries, type Unpacked } from './archive';
import type { ArchiveEntry, FileFormat, OnOutput } from './archive-types';
import { estimatedGunzipSize } from './gzip';
import { HIGHEST_RATIO } from './inflate';
import { readZip } from './zip';

export interface ArchiveListing {
  format: FileFormat;
  entries: (Omit<ArchiveEntry, 'bytes'> & { start: number; size: number })[];
}

interface StreamListener {
  /** Called once, before any output. The estimate is exact for a sound ZIP or TAR archive. */
  onEstimate(size: number): void;
  onOutput: OnOutput;
}

/** The stream is the entries' contents, one after another. */
function streamZip(bytes: Uint8Array, { onEstimate, onOutput }: StreamListener): ArchiveListing['entries'] {
  const { entries } = readZip(bytes, onOutput);
  onEstimate(sum(entries.map(({ record }) => Math.min(record.size, record.packed.length * HIGHEST_RATIO))));
  let end = 0;
  return entries.map(({ name, isFile, bytes: { length: size } }) => {
    const start = end;
    end += size;
    return { name, isFile, start, size };
  });
}

/** The stream is the uncompressed TAR archive, of which each entry is a view. */
function streamTar(bytes: Uint8Array, format: FileFormat, listener: StreamListener): ArchiveListing['entries'] {
  listener.onEstimate(format === 'tar' ? bytes.length : estimatedGunzipSize(bytes));
  const origin = format === 'tar' ? bytes.byteOffset : 0;
  return tarEntries(bytes, format, listener.onOutput).map(({ name, isFile, bytes: { byteOffset, length } }) => ({
    name,
    isFile,
    start: byteOffset - origin,
    size: length,
  }));
}

/** Refuses the same archives as `unpack`, in the same words. */
export function unpackToStream(archive: Uint8Array, listener: StreamListener): ArchiveListing {
  const format = formatOf(archive);
  return { format, entries: format === 'zip' ? streamZip(archive, listener) : streamTar(archive, format, listener) };
}

export function unpackedFromStream(name: string, stream: Uint8Array, { format, entries }: ArchiveListing): Unpacked {
  return {
    name,
    format,
    bytes: new Uint8Array(),
    entries: entries.map(({ start, size, ...entry }) => ({ ...entry, bytes: stream.subarray(start, start + size) })),
  };
}
