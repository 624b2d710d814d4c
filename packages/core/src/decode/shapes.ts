// Boils a JSON Schema down to what reading needs: the alternatives that a value may take.
import { brief, NiceError } from "@nice-data/cst/internal";
import {
  NATIVE_TYPE,
  type COERCED,
  type FORGIVING,
  type KEY_READER,
  type PREPROCESSED,
  type REFUSED_NUMBERS,
} from "./marks.ts";
import { References } from "./references.ts";

/** A JSON Schema, of any draft from 4 on. */
export type JsonSchema = boolean | object;

const KINDS = [
  "null",
  "boolean",
  "integer",
  "number",
  "bigint",
  "date",
  "string",
  "array",
  "object",
] as const;

/** What a value can be read as. */
export type Kind = (typeof KINDS)[number];

/** The keywords that direct reading. */
export interface Keywords {
  readonly $ref?: string;
  readonly $dynamicRef?: string;
  readonly type?: Kind | Kind[];
  readonly nullable?: boolean;
  readonly const?: unknown;
  readonly enum?: unknown[];
  readonly allOf?: JsonSchema[];
  readonly anyOf?: JsonSchema[];
  readonly oneOf?: JsonSchema[];
  readonly if?: JsonSchema;
  readonly then?: JsonSchema;
  readonly else?: JsonSchema;
  readonly dependentSchemas?: Record<string, JsonSchema>;
  readonly properties?: Record<string, JsonSchema>;
  readonly patternProperties?: Record<string, JsonSchema>;
  readonly additionalProperties?: JsonSchema;
  readonly required?: string[];
  readonly prefixItems?: JsonSchema[];
  readonly items?: JsonSchema | JsonSchema[];
  readonly additionalItems?: JsonSchema;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly not?: JsonSchema;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number | boolean;
  readonly exclusiveMaximum?: number | boolean;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: string;
  readonly [NATIVE_TYPE]?: Kind | Kind[];
  readonly [FORGIVING]?: boolean;
  readonly [PREPROCESSED]?: boolean;
  readonly [COERCED]?: boolean;
  readonly [REFUSED_NUMBERS]?: string[];
  readonly [KEY_READER]?: number;
}

/** One alternative, with all references and combinations worked out. */
export interface Shape {
  /** Anything goes if this is absent. */
  readonly kinds?: readonly Kind[] | undefined;
  /** From `enum` and `const`. */
  readonly values?: readonly unknown[] | undefined;
  /** The schemas that all apply to it. */
  readonly parts: readonly Keywords[];
}

/** The alternatives for one value; none if the schema allows nothing. Equal requests give the same array. */
export type Shapes = readonly Shape[];

/** What an absent schema allows. */
const ANYTHING: Shapes = [{ parts: [] }];
const NOTHING: Shapes = [];

const NUMBER_KEYWORDS = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"];

/** Unions multiply when they are combined. Past this, a further one no longer directs the reading. */
const MAX_ALTERNATIVES = 4096;

/** The shapes of one schema document's parts. */
export class ShapeTable {
  private readonly references: References;
  private readonly expanded = new Map<object, Shapes>();
  private readonly combined = new WeakMap<Shapes, WeakMap<Shapes, Shapes>>();
  private readonly patterns = new Map<string, RegExp>();

  constructor(root: JsonSchema) {
    this.references = new References(root);
  }

  of(schema: unknown): Shapes {
    if (schema === undefined || typeof schema === "boolean") return schema === false ? NOTHING : ANYTHING;
    if (typeof schema !== "object" || schema === null || Array.isArray(schema)) {
      throw new NiceError(
        "invalid-schema",
        "A schema must be a Zod, Valibot or ArkType schema, or a JSON Schema object. Parse one that is still text.",
      );
    }
    let shapes = this.expanded.get(schema);
    if (!shapes) {
      // A schema that refers to itself, with no value in between, adds nothing.
      this.expanded.set(schema, NOTHING);
      try {
        shapes = this.expand(schema);
      } finally {
        this.expanded.delete(schema);
      }
      this.expanded.set(schema, shapes);
    }
    return shapes;
  }

  ofProperty({ parts }: Shape, key: string): Shapes {
    let shapes = ANYTHING;
    for (const { properties, patternProperties, additionalProperties } of parts) {
      const schemas = properties && Object.hasOwn(properties, key) ? [properties[key]] : [];
      for (const pattern in patternProperties)
        if (this.compile(pattern).test(key)) schemas.push(patternProperties[pattern]);
      for (const schema of schemas.length > 0 ? schemas : [additionalProperties])
        shapes = this.both(shapes, this.of(schema));
    }
    return shapes;
  }

  ofItem({ parts }: Shape, index: number): Shapes {
    let shapes = ANYTHING;
    for (const { prefixItems, items, additionalItems } of parts) {
      const schema: unknown = Array.isArray(items)
        ? (items[index] ?? additionalItems)
        : (prefixItems?.[index] ?? items);
      shapes = this.both(shapes, this.of(schema));
    }
    return shapes;
  }

  /** True if the text matches; also if the pattern cannot be used, since a library may have left out its flags. */
  matches(pattern: string, text: string): boolean {
    try {
      return this.compile(pattern).test(text);
    } catch {
      return true;
    }
  }

  /** What satisfies `left` and `right`. */
  both(left: Shapes, right: Shapes): Shapes {
    if (left === ANYTHING) return right;
    if (right === ANYTHING || left.length * right.length > MAX_ALTERNATIVES) return left;
    const known = this.combined.get(left) ?? new WeakMap<Shapes, Shapes>();
    const shapes =
      known.get(right) ??
      left.flatMap((a) => right.map((b) => intersect(a, b))).filter(({ kinds }) => kinds?.length !== 0);
    this.combined.set(left, known.set(right, shapes));
    return shapes;
  }

  private expand(schema: Keywords): Shapes {
    const values = "const" in schema ? [schema.const] : listIn(schema, "enum");
    let shapes: Shapes = [{ kinds: kindsOf(schema, values), values, parts: [schema] }];
    // Bounds apply only to numbers, so as text a value would get past them.
    if (!shapes[0]!.kinds && NUMBER_KEYWORDS.some((keyword) => keyword in schema))
      shapes = [{ kinds: ["number"], parts: [schema] }, ...shapes];
    const reference = schema.$ref ?? schema.$dynamicRef;
    if (typeof reference === "string")
      shapes = this.both(shapes, this.of(this.references.resolve(reference, schema)));
    for (const part of listIn(schema, "allOf") ?? []) shapes = this.both(shapes, this.of(part));
    for (const union of [listIn(schema, "anyOf"), listIn(schema, "oneOf")]) {
      if (union)
        shapes = this.both(
          shapes,
          union.flatMap((member) => this.of(member)),
        );
    }
    return shapes;
  }

  private compile(pattern: string): RegExp {
    let compiled = this.patterns.get(pattern);
    if (!compiled) this.patterns.set(pattern, (compiled = compilePattern(pattern)));
    return compiled;
  }
}

/** Compiles a schema's pattern: as Unicode, unless it has an escape that only the older syntax allows. */
export function compilePattern(pattern: string): RegExp {
  for (const flags of ["u", ""]) {
    try {
      return new RegExp(pattern, flags);
    } catch {
      continue;
    }
  }
  throw new NiceError(
    "invalid-schema",
    `The schema's pattern \`${brief(pattern)}\` is not a regular expression. Correct it.`,
  );
}

function listIn(schema: Keywords, keyword: "enum" | "allOf" | "anyOf" | "oneOf"): unknown[] | undefined {
  const list = schema[keyword];
  if (list === undefined || Array.isArray(list)) return list;
  throw new NiceError("invalid-schema", `The schema's \`${keyword}\` must be an array. Correct it.`);
}

function kindsOf(schema: Keywords, values: readonly unknown[] | undefined): Kind[] | undefined {
  const declared = schema[NATIVE_TYPE] ?? schema.type;
  if (declared === undefined) return values && [...new Set(values.map(kindOfValue))];
  const kinds = [declared].flat();
  const unknown = kinds.find((kind) => !KINDS.includes(kind));
  if (unknown !== undefined)
    throw new NiceError(
      "invalid-schema",
      `\`${brief(JSON.stringify(unknown))}\` is not a JSON Schema type. Correct the schema's \`type\`.`,
    );
  return schema.nullable ? [...kinds, "null"] : kinds;
}

/** The kind of a constant in a schema. */
export function kindOfValue(value: unknown): Kind {
  return value === null ? "null" : Array.isArray(value) ? "array" : (typeof value as Kind);
}

function intersect(a: Shape, b: Shape): Shape {
  const values =
    a.values && b.values ? a.values.filter((value) => b.values!.includes(value)) : (a.values ?? b.values);
  const kinds =
    a.kinds && b.kinds ? KINDS.filter((kind) => allows(a, kind) && allows(b, kind)) : (a.kinds ?? b.kinds);
  return { kinds, values, parts: [...a.parts, ...b.parts] };
}

/** True if the shape names this kind, or one that includes it. */
export function allows({ kinds = [] }: Shape, kind: Kind): boolean {
  return kinds.includes(kind) || (kind === "integer" && kinds.includes("number"));
}

/** True if one of the schemas that make up the shape has this keyword of ours. */
export function isMarked(
  { parts }: Shape,
  mark: typeof FORGIVING | typeof PREPROCESSED | typeof COERCED,
): boolean {
  return parts.some((part) => part[mark]);
}
