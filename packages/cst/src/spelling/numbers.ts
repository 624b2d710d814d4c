// The numbers of "typed reading": what a scalar is if a number is asked for.

const INTEGER = /^[+-]?(?:[\d_]+|0x[\da-f_]+|0o[0-7_]+|0b[01_]+)$/i;
const DECIMAL = /^[+-]?(?=\.?\d)([\d_]*)(?:\.([\d_]*))?(?:e([+-]?[\d_]+))?$/i;
const HEXADECIMAL = /^[+-]?0x(?=\.?[\da-f])([\da-f_]*)(?:\.([\da-f_]*))?(?:p([+-]?[\d_]+))?$/i;
const SPECIAL = /^[+-]?(?:inf|nan)$/;

/** The nearest JavaScript number to a scalar. */
export interface NumberReading {
  readonly value: number;
  /** True if `value` agrees with every digit that was written. */
  readonly exact: boolean;
}

/** The text without its underscores, if each of them is between digits. */
function withoutUnderscores(text: string): string | undefined {
  if (!text.includes("_")) return text;
  const misplaced = /x/i.test(text) ? /(?<![\da-f])_|_(?![\da-f])/i : /(?<!\d)_|_(?!\d)/;
  return misplaced.test(text) ? undefined : text.replaceAll("_", "");
}

/** True if the scalar is spelled as a number, whatever its size. */
export function looksLikeNumber(text: string): boolean {
  if (!/^[-+.\din]/.test(text)) return false;
  if (SPECIAL.test(text)) return true;
  return (
    (DECIMAL.test(text) || INTEGER.test(text) || HEXADECIMAL.test(text)) &&
    withoutUnderscores(text) !== undefined
  );
}

/** Reads a scalar that is spelled as an integer. */
export function readInteger(text: string): bigint | undefined {
  const plain = INTEGER.test(text) ? withoutUnderscores(text) : undefined;
  if (plain === undefined) return undefined;
  const size = BigInt(plain.replace(/^[+-]/, ""));
  return plain.startsWith("-") ? -size : size;
}

/** Reads a scalar that is spelled as any number. */
export function readNumber(text: string): NumberReading | undefined {
  if (/^-?\d{1,15}$/.test(text)) return { value: Number(text), exact: true };
  if (!looksLikeNumber(text)) return undefined;
  const { value, exact } = readUnsigned(text.replace(/^[+-]/, "").replaceAll("_", ""));
  return { value: text.startsWith("-") ? -value : value, exact };
}

function readUnsigned(text: string): NumberReading {
  if (SPECIAL.test(text)) return { value: text === "inf" ? Infinity : NaN, exact: true };
  if (INTEGER.test(text)) {
    const value = Number(text);
    return { value, exact: Number.isFinite(value) && BigInt(value) === BigInt(text) };
  }
  const [, whole = "", fraction = "", exponent = "0"] = HEXADECIMAL.exec(text) ?? [];
  if (whole || fraction)
    return scaleByTwos(BigInt(`0x${whole}${fraction}`), Number(exponent) - 4 * fraction.length);
  const value = Number(text);
  return { value, exact: agreesWithDigits(value, significantDigits(text)) };
}

function scaleByTwos(mantissa: bigint, exponent: number): NumberReading {
  if (mantissa === 0n) return { value: 0, exact: true };
  // The exponent is applied in two halves, since `2 ** exponent` can be out of range when the product is not.
  const half = Math.trunc(exponent / 2);
  const value = Number(mantissa) * 2 ** half * 2 ** (exponent - half);
  const restored = value / 2 ** half / 2 ** (exponent - half);
  return { value, exact: Number.isInteger(restored) && BigInt(restored) === mantissa };
}

function significantDigits(decimal: string): string {
  const digits = decimal.split(/e/i, 1)[0]!.replace(".", "");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end).replace(/^0+/, "");
}

const MAX_PRECISION = 100;

function agreesWithDigits(value: number, digits: string): boolean {
  if (!Number.isFinite(value) || digits.length > MAX_PRECISION) return false;
  if (significantDigits(String(value)) === digits) return true;
  return significantDigits(value.toPrecision(digits.length)) === digits;
}

/** Spells a number so that it reads back the same, and as a number rather than a bigint. */
export function spellNumber(value: number): string {
  if (Number.isNaN(value)) return "nan";
  if (!Number.isFinite(value)) return value > 0 ? "inf" : "-inf";
  if (Object.is(value, -0)) return "-0";
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential().replace("+", "") : String(value);
}
