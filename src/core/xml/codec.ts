/** Turns the scanned bytes into text and back without loss. */
export interface Codec {
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
  /** Characters outside the file's encoding are written as character references. */
  canWrite(character: string): boolean;
}
