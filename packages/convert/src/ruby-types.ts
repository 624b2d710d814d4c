/** Plain scalars that are text by the YAML standard, but that Ruby's reader takes for another type. */
const TYPED_IN_RUBY = [
  // A symbol, such as `:day`
  /^:./,
  // A number with commas: `1,000`, `0x1,F`, `1,000.5`
  /^(?=.*,)[-+]?(?:0b[01_,]+|0[0-7_,]+|0x[\da-fA-F_,]+|[1-9](?:[,_]?\d)*|\d[\d_,]*\.\d*(?:[eE][-+]\d+)?)$/,
  // A timestamp before the year 0, or with a zone such as `+0100`
  /^(?=-|.*(?:[-+]\d{3,4}|[:.])$)-?\d{4}-\d\d?-\d\d?(?:[Tt]|\s+)\d\d?:\d\d:\d\d(?:\.\d*)?\s*(?:Z|[-+]\d\d?:?(?:\d\d)?)?$/,
];

const WORD = /^(?:yes|no|on|off|true|false|null|[-+]?\.inf|\.nan)$/i;
/**
 * The cases in which YAML knows these words: `true`, `True` and `TRUE`. Ruby knows them in any case, such as
 * `tRue`.
 */
const USUAL_CASE = /^(?:[^a-z]+|[^A-Z]+|[-+.]*(?!Nan)[A-Z][a-z]+|\.NaN)$/;

/** True for text that YAML itself takes as text without quotes, but Ruby does not. */
export function isTypedInRuby(text: string): boolean {
  return TYPED_IN_RUBY.some((spelling) => spelling.test(text)) || (WORD.test(text) && !USUAL_CASE.test(text));
}

/** True for a name with a colon before it, as in Rails's `:day`: most likely meant as a symbol. */
export function isSymbolName(text: string): boolean {
  return /^:[a-z_]\w*$/i.test(text);
}
