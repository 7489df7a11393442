// fflate computes this checksum when it writes, but neither checks it when it reads nor exports it.

/** Eight tables of 256 entries. Table `n` gives the checksum of one byte that `n` zeros follow. */
const TABLES = Int32Array.from({ length: 8 * 256 }, (_, i) => {
  let value = i & 255;
  for (let bits = 8 * (1 + (i >> 8)); bits > 0; bits--) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

/** Takes eight bytes at a time ("slicing by 8"), which is several times as fast as one at a time. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [value, at] = [~previous, 0];
  for (; at + 8 <= bytes.length; at += 8) {
    const low = value ^ view.getInt32(at, true);
    const high = view.getInt32(at + 4, true);
    value =
      TABLES[0x700 + (low & 255)]! ^
      TABLES[0x600 + ((low >>> 8) & 255)]! ^
      TABLES[0x500 + ((low >>> 16) & 255)]! ^
      TABLES[0x400 + (low >>> 24)]! ^
      TABLES[0x300 + (high & 255)]! ^
      TABLES[0x200 + ((high >>> 8) & 255)]! ^
      TABLES[0x100 + ((high >>> 16) & 255)]! ^
      TABLES[high >>> 24]!;
  }
  for (; at < bytes.length; at++) value = TABLES[(value ^ bytes[at]!) & 255]! ^ (value >>> 8);
  return ~value >>> 0;
}
