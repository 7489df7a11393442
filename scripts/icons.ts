// Writes resources/icons from icon.svg with rsvg-convert. They are committed: electron-builder would download a converter.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

const png = (size: number): Buffer => execFileSync('rsvg-convert', ['-w', `${size}`, 'resources/icon.svg']);

/** A header, an entry of 16 bytes for each picture, then the pictures. */
function ico(sizes: number[]): Buffer {
  const pictures = sizes.map(png);
  const head = Buffer.alloc(6 + 16 * sizes.length);
  head.set([0, 0, 1, 0, sizes.length]);
  let offset = head.length;
  pictures.forEach(({ length }, i) => {
    const side = sizes[i]! % 256;
    head.set([side, side, 0, 0, 1, 0, 32, 0], 6 + 16 * i);
    head.writeUInt32LE(length, 14 + 16 * i);
    head.writeUInt32LE(offset, 18 + 16 * i);
    offset += length;
  });
  return Buffer.concat([head, ...pictures]);
}

/** The file and each picture in it are a type, a length and the content. */
function icns(sizes: Record<string, number>): Buffer {
  const block = (type: string, content: Buffer): Buffer => {
    const head = Buffer.from(type.padEnd(8));
    head.writeUInt32BE(8 + content.length, 4);
    return Buffer.concat([head, content]);
  };
  return block('icns', Buffer.concat(Object.entries(sizes).map(([type, size]) => block(type, png(size)))));
}

writeFileSync('resources/icons/256x256.png', png(256));
writeFileSync('resources/icons/icon.ico', ico([16, 24, 32, 48, 64, 256]));
writeFileSync('resources/icons/icon.icns', icns({ ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512, ic10: 1024 }));
