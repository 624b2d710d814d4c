// Characters that cannot be seen, and so make text differ from what it looks like.

/** No-break, zero-width and other spaces that Nice takes for ordinary text. */
const SPACE = /[\u00a0\u00ad\u180e\u2000-\u200b\u2028\u2029\u202f\u205f\u2060\ufeff]/;
const JOINER = /[\u200c\u200d]/;

/** True for an invisible space, or a joiner that no emoji or script next to it needs. */
function isInvisibleAt(text: string, at: number): boolean {
  const character = text.charAt(at);
  if (!JOINER.test(character)) return SPACE.test(character);
  return !/[^\0-\u024f\u200c\u200d]/.test(text.charAt(at - 1) + text.charAt(at + 1));
}

/** The offsets of the invisible spaces in a key. */
export function invisibleInKey(key: string): number[] {
  return Array.from(key.matchAll(/[^\0-\x9f]/g), ({ index }) => index).filter((at) => isInvisibleAt(key, at));
}

/** The offsets of the invisible spaces at the edges of a scalar. Those in the middle are usually meant. */
export function invisibleAtEdges(text: string): number[] {
  return (text.length > 1 ? [0, text.length - 1] : [0]).filter((at) => isInvisibleAt(text, at));
}

/** Why text that holds U+FFFD is refused by tools that save the file again. */
export const REPLACEMENT_CHARACTER_MESSAGE =
  "This is U+FFFD, which stands for bytes that were not UTF-8: the file is probably in Windows-1252, Latin-1 or UTF-16, and saving it now would lose those characters for good. Convert it to UTF-8, or remove the character.";
