const DAY_AND_TIME =
  /^\d{4}-\d\d?-\d\d?(?:(?:[Tt]|[ \t]+)\d\d?:\d\d?(?::\d\d?(?:\.\d+)?)?(?:[ \t]*(?:[Zz]|[+-]\d\d?(?::\d\d)?))?)?$/;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-6]\d(?:\.\d+)?)?$/;

/** True for what is a date or a time where it has no quotes, in TOML or in YAML 1.1. */
export function looksLikeDate(text: string): boolean {
  return DAY_AND_TIME.test(text) || TIME.test(text);
}
