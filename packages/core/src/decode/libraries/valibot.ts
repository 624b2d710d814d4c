import { FORGIVING, KEY_READER, markNative, REFUSED_NUMBERS } from "../../engine/rules/marks.ts";
import type { JsonSchema } from "../../engine/document/source.ts";
import type { StandardSchema } from "../standard-schema.ts";
import { outputOf, type Converter, type WritableSchema, type Library } from "./library.ts";

interface ValibotSchema extends StandardSchema {
  readonly type: string;
  readonly literal?: unknown;
  readonly key?: ValibotSchema;
  readonly wrapped?: ValibotSchema;
  readonly getter?: unknown;
}

interface OverrideContext {
  readonly valibotSchema: ValibotSchema;
  readonly jsonSchema: WritableSchema;
  readonly getterMap: ReadonlyMap<unknown, ValibotSchema>;
}

/** Each pass gets through one level of wrappers. A `lazy` can make new ones without end. */
const MAX_PASSES = 12;

/** Valibot 1, through `@valibot/to-json-schema`. */
export const valibot: Library = {
  convert: (converter) =>
    converter.run({
      errorMode: "ignore",
      overrideSchema: (context: OverrideContext) => mark(context, converter),
    }),
  convertFully,
  authorsMessage: ({ message }) =>
    /^Invalid [\w -]+: (?:Expected [^]* but r|R)eceived /.test(message) ? undefined : message,
  demandOf(issue) {
    const { type, expected } = issue as { type?: string; expected?: string | null };
    // A check such as `notValue` fails only for what it names, so that would tell the value.
    const detail = expected && !expected.startsWith("!") ? ` (${expected})` : "";
    return `The value must pass the check \`${type}\`${detail}`;
  },
};

function mark(
  { valibotSchema, jsonSchema }: OverrideContext,
  converter: Converter,
): WritableSchema | undefined {
  const { type, literal, key } = valibotSchema;
  let marked = typeof literal === "bigint" ? { const: literal } : markNative(type);
  if (type === "number") marked = { ...jsonSchema, [REFUSED_NUMBERS]: ["NaN"] };
  if (type === "record" && key && "pipe" in key)
    marked = { ...jsonSchema, [KEY_READER]: converter.addKeyReader((text) => outputOf(key, text)) };
  return "fallback" in valibotSchema ? { ...(marked ?? jsonSchema), [FORGIVING]: true } : marked;
}

/**
 * Valibot's converter does not look inside `nonOptional` and similar wrappers, which `required` makes. It
 * does convert definitions, so each wrapped schema is passed to it as a definition in the next pass.
 */
function convertFully(converter: Converter): JsonSchema {
  const names = new Map<unknown, string>();
  const definitions: Record<string, ValibotSchema> = {};
  const referTo = (identity: unknown, schema: ValibotSchema): WritableSchema => {
    if (!names.has(identity)) {
      definitions[`wrapped-${names.size}`] = schema;
      names.set(identity, `wrapped-${names.size}`);
    }
    return { $ref: `#/$defs/${names.get(identity)}` };
  };
  for (let pass = 1; ; pass++) {
    const known = { ...definitions };
    const overrideSchema = (context: OverrideContext): WritableSchema | undefined => {
      const { type, wrapped, getter } = context.valibotSchema;
      // A getter makes new schemas at each pass, so its first ones are kept.
      const inner =
        type === "lazy" ? context.getterMap.get(getter) : type.startsWith("non_") ? wrapped : undefined;
      const identity = getter ?? inner;
      if (!inner || (pass === MAX_PASSES && !names.has(identity))) return mark(context, converter);
      const jsonSchema = referTo(identity, inner);
      return mark({ ...context, jsonSchema }, converter) ?? jsonSchema;
    };
    const count = names.size;
    const json = converter.run({ errorMode: "ignore", definitions: known, overrideSchema });
    if (names.size === count) return json;
  }
}
