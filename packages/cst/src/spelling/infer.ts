const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** True if the text is a number as JSON spells them. */
export function isJsonNumber(text: string): boolean {
  return JSON_NUMBER.test(text);
}

/** What a scalar spells in JSON, or else its text. */
export function infer(text: string): string | number | bigint | boolean | null {
  if (text === "true") return true;
  if (text === "false") return false;
  if (text === "null") return null;
  if (!isJsonNumber(text)) return text;
  const value = Number(text);
  if (!Number.isSafeInteger(value) && !/[.eE]/.test(text)) return BigInt(text);
  return Number.isFinite(value) ? value : text;
}
