/** What Ruby's YAML reader types, beyond what YAML itself does. */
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

/** True for text that Ruby would read as something else from YAML, if it had no quotes. */
export function isTypedInRuby(text: string): boolean {
  return TYPED_IN_RUBY.some((spelling) => spelling.test(text));
}
