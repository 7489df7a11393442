/** Turns the scanned bytes into text and back without loss. */
export interface Codec {
  decode(bytes: Uint8Array): string;
  encode(text: string): Uint8Array;
  /** Whether the file's encoding has the character. If not, it is written as a character reference. */
  canWrite(character: string): boolean;
}
