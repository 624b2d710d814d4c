import { brief, Scalars } from "@nice-data/cst/internal";
import type { Job } from "./job.ts";
import type { Literal } from "./model.ts";

const OCTAL_CAUTION = [
  " A YAML 1.1 reader would have taken it as octal",
  { option: "yamlVersion", text: ': if that was meant, set `yamlVersion` to "1.1"' },
  ".",
];

/** A number as its source wrote it, if JSON could have; or else rewritten exactly, with a warning. */
export function numberFrom(written: string, value: number | bigint, job: Job): Literal {
  // A number that is valid JSON means the same in every source format, YAML 1.1 included, so it is kept.
  if (Scalars.isJsonNumber(written)) return { kind: "number", text: written };
  const text = inDecimal(written, value);
  const mayBeOctal = /^[-+]?0[0-7]{2,}$/.test(written) && Number(written) === Number(text);
  const told = `The number \`${brief(written)}\` was rewritten as \`${brief(text)}\`.`;
  if (text !== written) job.warn("number-rewritten", mayBeOctal ? [told, ...OCTAL_CAUTION] : told);
  return { kind: "number", text };
}

/** Rewrites a number in JSON's decimal spelling: `0x1F` becomes `31`, and `+.5` becomes `0.5`. */
export function inDecimal(written: string, value: number | bigint): string {
  return typeof value === "bigint" ? String(value) : respellFloat(written, value);
}

/** A number's text, with a fraction if that is needed to keep it a float. */
export function typedSpelling({ text, isFloat }: Literal): string {
  return isFloat ? `${text}.0` : text;
}

/** Respells a float from its written digits where it can, so that none is lost to rounding. */
function respellFloat(written: string, value: number): string {
  const parts = /^([+-]?)(?=\.?\d)(\d*)(\.\d*)?([eE][+-]?\d+)?$/.exec(written.replaceAll("_", ""));
  if (!parts) return Number.isNaN(value) ? "nan" : String(value).replace("Infinity", "inf");
  const [, sign, whole = "", fraction = "", exponent = ""] = parts;
  return (
    (sign === "-" ? sign : "") +
    (whole.replace(/^0+/, "") || "0") +
    (fraction === "." ? ".0" : fraction) +
    exponent
  );
}
