import { markNative } from "../../engine/rules/marks.ts";
import type { WritableSchema, Library } from "./library.ts";

/** ArkType. */
export const arktype: Library = {
  convert: (converter) =>
    converter.run({
      fallback: {
        date: (): unknown => markNative("date"),
        domain: ({ base, domain }: { base: WritableSchema; domain: string }): unknown =>
          markNative(domain) ?? base,
        unit: ({ base, unit }: { base: WritableSchema; unit: unknown }): unknown =>
          typeof unit === "bigint" ? { const: unit } : base,
        default: ({ base }: { base: WritableSchema }): unknown => base,
      },
    }),
  authorsMessage(issue) {
    const { meta, valueMeta } = issue as { meta?: WritableSchema; valueMeta?: WritableSchema };
    const settings = { ...meta, ...valueMeta };
    return ["message", "problem", "expected", "description"].some((name) => name in settings)
      ? issue.message
      : undefined;
  },
  demandOf(issue) {
    const { code, expected } = issue as { code?: string; expected?: string };
    const isLimit = /^(?:min|max|\w+Length|divisor|pattern|before|after)$/.test(code ?? "");
    return isLimit && arktype.authorsMessage(issue) === undefined
      ? `The value must be ${expected}`
      : undefined;
  },
};
