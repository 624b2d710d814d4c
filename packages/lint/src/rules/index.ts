import type { Rule } from "../rule.ts";
import { firstSigil } from "./first-sigil.ts";
import { keyCasing } from "./key-casing.ts";
import { noDuplicateKeys } from "./no-duplicate-keys.ts";
import { noEmptyDocument } from "./no-empty-document.ts";
import { noEmptyInlineItems } from "./no-empty-inline-items.ts";
import { noEmptyKeys } from "./no-empty-keys.ts";
import { noEmptyValues } from "./no-empty-values.ts";
import { noGluedWords } from "./no-glued-words.ts";
import { noInvisibleCharacters } from "./no-invisible-characters.ts";
import { noQuotedScalars } from "./no-quoted-scalars.ts";
import { noSwallowedEntries } from "./no-swallowed-entries.ts";
import { noTrailingComments } from "./no-trailing-comments.ts";
import { noUnnormalizedKeys } from "./no-unnormalized-keys.ts";
import { noUnportableSyntax } from "./no-unportable-syntax.ts";
import { noYamlSyntax } from "./no-yaml-syntax.ts";
import { schema } from "./schema.ts";
import { sortKeys } from "./sort-keys.ts";
import { validSchemaLine } from "./valid-schema-line.ts";
import { validWhitespace } from "./valid-whitespace.ts";

/**
 * The names are listed, not derived from `rules`, so that the public types do not pull in the internal
 * `Rule` type.
 */
export type RuleName =
  | "first-sigil"
  | "key-casing"
  | "no-duplicate-keys"
  | "no-empty-document"
  | "no-empty-inline-items"
  | "no-empty-keys"
  | "no-empty-values"
  | "no-glued-words"
  | "no-invisible-characters"
  | "no-quoted-scalars"
  | "no-swallowed-entries"
  | "no-trailing-comments"
  | "no-unnormalized-keys"
  | "no-unportable-syntax"
  | "no-yaml-syntax"
  | "schema"
  | "sort-keys"
  | "valid-schema-line"
  | "valid-whitespace";

/** Every rule, by name. */
export const rules: Readonly<Record<RuleName, Rule>> = {
  "first-sigil": firstSigil,
  "key-casing": keyCasing,
  "no-duplicate-keys": noDuplicateKeys,
  "no-empty-document": noEmptyDocument,
  "no-empty-inline-items": noEmptyInlineItems,
  "no-empty-keys": noEmptyKeys,
  "no-empty-values": noEmptyValues,
  "no-glued-words": noGluedWords,
  "no-invisible-characters": noInvisibleCharacters,
  "no-quoted-scalars": noQuotedScalars,
  "no-swallowed-entries": noSwallowedEntries,
  "no-trailing-comments": noTrailingComments,
  "no-unnormalized-keys": noUnnormalizedKeys,
  "no-unportable-syntax": noUnportableSyntax,
  "no-yaml-syntax": noYamlSyntax,
  schema: schema,
  "sort-keys": sortKeys,
  "valid-schema-line": validSchemaLine,
  "valid-whitespace": validWhitespace,
};
