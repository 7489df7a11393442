// What the ZIP format stores of a member, and its constants.
export interface ZipRecord {
  madeBy: number;
  flags: number;
  method: number;
  dosTime: number;
  crc: number;
  size: number;
  internalAttributes: number;
  externalAttributes: number;
  name: Uint8Array;
  extras: Map<number, Uint8Array>;
  localExtras: Map<number, Uint8Array>;
  comment: Uint8Array;
  packed: Uint8Array;
}

export const [LOCAL, CENTRAL, END, END64, LOCATOR64] = [0x04034b50, 0x02014b50, 0x06054b50, 0x06064b50, 0x07064b50];
export const DESCRIPTOR = 0x08074b50;
export const [ENCRYPTED, HAS_DESCRIPTOR, UTF8_NAME] = [1, 8, 0x800];
export const [STORED, DEFLATED] = [0, 8];
export const [ZIP64_EXTRA, UNICODE_NAME_EXTRA, NTFS_TIMES_EXTRA, UNIX_TIMES_EXTRA] = [1, 0x7075, 0x0a, 0x5455];
