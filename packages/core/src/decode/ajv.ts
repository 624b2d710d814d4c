// Validation against a plain JSON Schema, for the linter and the command line.
// They bring Ajv; this package only knows how to talk to it.
import { NiceError, type DocumentNode, type Path } from "@nice-data/cst";
import { guardStack } from "@nice-data/cst/internal";
import { readTyped, type DecodeOptions } from "./decode.ts";
import { placeProblems, type DecodeIssue } from "./error.ts";
import { pathOfTrail, type Misfit } from "./problems.ts";
import { pointerSteps } from "./references.ts";
import { compilePattern, type JsonSchema } from "./shapes.ts";
import type { StandardIssue } from "./standard-schema.ts";
import { lineage, mergeProblems, pathKey } from "./validate.ts";

interface AjvError {
  readonly keyword: string;
  readonly instancePath: string;
  readonly message?: string;
  readonly propertyName?: string;
  readonly params: Partial<Record<"missingProperty" | "additionalProperty" | "unevaluatedProperty", string>>;
}

type Validator = ((value: unknown) => boolean) & { readonly errors?: readonly AjvError[] | null };
type AjvClass = new (options: object) => { compile(schema: JsonSchema): Validator };

/** Gives every way in which a document does not fit a schema. */
export type SchemaCheck = (document: DocumentNode, options: DecodeOptions) => DecodeIssue[];

/** Compiles `schema`. `load` is the caller's `require`, which must find `ajv` and `ajv-formats`. */
export function compileSchemaCheck(schema: JsonSchema, load: (id: string) => unknown): SchemaCheck {
  const validator = compile(schema, load);
  return (document, options) => {
    const { value, misfits } = readTyped(document, schema, options);
    const errors = guardStack(() => validator(value)) ? [] : (validator.errors ?? []);
    return placeProblems(mergeProblems(misfits, toIssues(errors, misfits, value)), document, options);
  };
}

function compile(schema: JsonSchema, load: (id: string) => unknown): Validator {
  const Ajv = load(ajvFor(schema)) as AjvClass;
  const regExp = Object.assign((pattern: string) => compilePattern(pattern), { code: "new RegExp" });
  const ajv = new Ajv({
    allErrors: true,
    strict: false,
    validateSchema: false,
    ownProperties: true,
    logger: false,
    code: { regExp },
  });
  (load("ajv-formats") as (ajv: unknown) => void)(ajv);
  try {
    return ajv.compile(schema);
  } catch (error) {
    throw new NiceError(
      "invalid-schema",
      `The JSON Schema cannot be used: ${(error as Error).message}. Correct it; drafts 6, 7, 2019-09 and 2020-12 are supported.`,
    );
  }
}

function ajvFor(schema: JsonSchema): string {
  const { $schema } = Object(schema) as { $schema?: unknown };
  const draft =
    typeof $schema === "string" ? $schema : JSON.stringify(schema).includes('"items":[') ? "draft-07" : "";
  return draft.includes("draft-0")
    ? "ajv"
    : draft.includes("2019-09")
      ? "ajv/dist/2019.js"
      : "ajv/dist/2020.js";
}

/** The keywords by which reading has already chosen a union's member. */
const STRUCTURAL = new Set([
  "type",
  "const",
  "enum",
  "required",
  "additionalProperties",
  "false schema",
  "anyOf",
  "oneOf",
]);

/** Ajv reports why each member of a union fails. Only the member that was meant matters. */
function toIssues(errors: readonly AjvError[], misfits: readonly Misfit[], value: unknown): StandardIssue[] {
  const issues = errors
    .filter(({ keyword }) => keyword !== "if" && keyword !== "propertyNames")
    .map((error) => ({
      path: pathOfError(error, value),
      message: sentenceOf(error),
      keyword: error.keyword,
      isUnion: /^(?:any|one)Of$/.test(error.keyword),
    }));
  const unions = new Set(issues.filter(({ isUnion }) => isUnion).map(({ path }) => pathKey(path)));
  const misfitting = new Set(misfits.flatMap(({ trail }) => lineage(pathOfTrail(trail))));
  const unionAround = (path: Path): string | undefined => lineage(path).findLast((key) => unions.has(key));
  const kept = issues.filter(({ path, keyword }) => {
    const union = unionAround(path);
    return union === undefined || (!STRUCTURAL.has(keyword) && !misfitting.has(union));
  });
  const explained = new Set(kept.flatMap(({ path }) => lineage(path)));
  const unexplained = issues.filter(
    ({ isUnion, path }) => isUnion && (misfitting.has(pathKey(path)) || !explained.has(pathKey(path))),
  );
  const all = [...kept, ...unexplained.map((issue) => ({ ...issue, code: "invalid_union" }))];
  return [...new Map(all.map((issue) => [pathKey(issue.path) + issue.message, issue])).values()];
}

function sentenceOf({ message = "is not valid", propertyName }: AjvError): string {
  return `${propertyName === undefined ? "The value" : "The key"} ${message.replace("NOT", "not")}`;
}

function pathOfError({ instancePath, params, propertyName }: AjvError, root: unknown): Path {
  let value = root;
  const path = pointerSteps(instancePath).map((name) => {
    const step = Array.isArray(value) ? Number(name) : name;
    value = (value as Record<string, unknown>)[name];
    return step;
  });
  const key =
    params.missingProperty ?? params.additionalProperty ?? params.unevaluatedProperty ?? propertyName;
  return key === undefined ? path : [...path, key];
}
