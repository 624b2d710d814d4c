// YAML's standard types, and how each version spells them.
import type { Job, YamlVersion } from "../job.ts";
import { NULL, type Literal } from "../model.ts";
import { numberFrom } from "../numbers.ts";

/** A type of scalar that is not text, by the name of its tag. */
export type YamlType = "null" | "bool" | "int" | "float" | "timestamp";

const NULLS = /^(?:~|null|Null|NULL|)$/;

/** In the order in which they are tried. */
const SPELLINGS: Record<YamlVersion, readonly (readonly [YamlType, RegExp])[]> = {
  "1.2": [
    ["null", NULLS],
    ["bool", /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/],
    ["int", /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/],
    ["float", /^(?:[-+]?(?:(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|\.(?:inf|Inf|INF))|\.(?:nan|NaN|NAN))$/],
  ],
  "1.1": [
    ["null", NULLS],
    ["bool", /^(?:[YyNn]|[Yy]es|YES|[Nn]o|NO|[Tt]rue|TRUE|[Ff]alse|FALSE|[Oo](?:n|ff)|ON|OFF)$/],
    ["int", /^[-+]?(?:0b_*[01][01_]*|0x_*[\da-fA-F][\da-fA-F_]*|0[0-7_]*|[1-9][\d_]*(?::[0-5]?\d)*)$/],
    // Not `089`, which is neither octal nor decimal, and so text.
    ["float", /^[-+]?(?![\d_]+$)(?:\d[\d_]*(?:\.[\d_]*)?|\._*\d[\d_]*)(?:[eE][-+]?\d+)?$/],
    ["float", /^(?:[-+]?(?:\d[\d_]*(?::[0-5]?\d)+\.[\d_]*|\.(?:inf|Inf|INF))|\.(?:nan|NaN|NAN))$/],
    [
      "timestamp",
      /^\d{4}-\d\d?-\d\d?(?:(?:[Tt]|[ \t]+)\d\d?:\d\d?:\d\d?(?:\.\d+)?(?:[ \t]*(?:Z|[-+][012]?\d(?::\d\d)?))?)?$/,
    ],
  ],
};

/** The type of a plain scalar without a tag, or nothing if it is text. */
export function typeOfPlain(text: string, version: YamlVersion): YamlType | undefined {
  return SPELLINGS[version].find(([, spelling]) => spelling.test(text))?.[0];
}

/** True if a tag can make this text a `type`. The tag leaves no doubt, so either version's spelling will do. */
export function canBe(type: YamlType, text: string): boolean {
  const found = [typeOfPlain(text, "1.2"), typeOfPlain(text, "1.1")];
  return found.includes(type) || (type === "float" && found.includes("int"));
}

/** The value of text that spells a `type`. */
export function literalOf(type: YamlType, text: string, version: YamlVersion, job: Job): Literal {
  if (type === "null") return NULL;
  if (type === "bool") return { kind: "boolean", text: String(/^(?:[yt]|on)/i.test(text)) };
  if (type === "timestamp") return { kind: "date", text };
  const isInteger = type === "int" || canBe("int", text);
  const number = numberFrom(text, isInteger ? integerOf(text, version) : floatOf(text), job);
  return type === "float" && isInteger ? { ...number, isFloat: true } : number;
}

function integerOf(text: string, version: YamlVersion): bigint {
  const digits = text.replace(/^[-+]|_/g, "");
  const size =
    version === "1.1" && /^0[0-7]+$/.test(digits)
      ? BigInt(`0o${digits}`)
      : digits.split(":").reduce((sum, part) => sum * 60n + BigInt(part), 0n);
  return text.startsWith("-") ? -size : size;
}

function floatOf(text: string): number {
  const digits = text.replace(/^[-+]|_/g, "").replace(/\.inf/i, "Infinity");
  const size = digits.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
  return text.startsWith("-") ? -size : size;
}
