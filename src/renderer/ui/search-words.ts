export const wordsIn = (query: string): string[] => query.toLowerCase().match(/\S+/g) ?? [];

/** Every second piece is one of the words, in any case. */
export function splitAtWords(text: string, words: readonly string[]): string[] {
  if (words.length === 0) return [text];
  const patterns = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return text.split(new RegExp(`(${patterns.join('|')})`, 'i'));
}
