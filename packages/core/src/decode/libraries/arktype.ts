import { markNative } from "../marks.ts";
import type { Json, Library } from "./library.ts";

/** ArkType. */
export const arktype: Library = {
  convert: (converter) =>
    converter.run({
      fallback: {
        date: (): unknown => markNative("date"),
        domain: ({ base, domain }: { base: Json; domain: string }): unknown => markNative(domain) ?? base,
        unit: ({ base, unit }: { base: Json; unit: unknown }): unknown =>
          typeof unit === "bigint" ? { const: unit } : base,
        default: ({ base }: { base: Json }): unknown => base,
      },
    }),
  authorsMessage(issue) {
    const { meta, valueMeta } = issue as { meta?: Json; valueMeta?: Json };
    const settings = { ...meta, ...valueMeta };
    return ["message", "problem", "expected", "description"].some((name) => name in settings)
      ? issue.message
      : undefined;
  },
};
