import { typeOfPlain } from "./yaml/types.ts";

/** What Ruby's YAML reader types. */
const TYPED_IN_RUBY = [
  // A symbol, such as `:day`
  /^:./,
  // A number, which may have commas: `1,000`, `0x1,F`, `1,000.5`
  /^[-+]?(?:0b[01_,]+|0[0-7_,]+|0x[\da-fA-F_,]+|[1-9](?:[,_]?\d)*|\d[\d_,]*\.\d*(?:[eE][-+]\d+)?)$/,
  // A time of day, which is a number of seconds, and a timestamp in any zone
  /^[-+]?\d[\d_]*(?::[0-5]?\d){1,2}(?:\.[\d_]*)?$/,
  /^-?\d{4}-\d\d?-\d\d?(?:[Tt]|\s+)\d\d?:\d\d:\d\d(?:\.\d*)?\s*(?:Z|[-+]\d\d?:?(?:\d\d)?)?$/,
  // The words, in any case
  /^(?:yes|no|on|off|true|false|null|[-+]?\.inf|\.nan)$/i,
];

/** True for text that YAML itself takes as text without quotes, but Ruby does not. */
export function isTypedInRuby(text: string): boolean {
  return TYPED_IN_RUBY.some((spelling) => spelling.test(text)) && !typeOfPlain(text, "1.1");
}

/** True for a name with a colon before it, as in Rails's `:day`: most likely meant as a symbol. */
export function isSymbolName(text: string): boolean {
  return /^:[a-z_]\w*$/i.test(text);
}
