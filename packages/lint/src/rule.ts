// What a rule is.
import type { DecodeIssue } from "@nice-data/core";
import type { CstNode, DocumentNode, FaultCode, Range } from "@nice-data/cst";
import type { TextEdit } from "@nice-data/cst/internal";
import type { NamedSchema, Schema } from "@nice-data/schema";
import type { LintedFile } from "./source.ts";

/** A rule, with the type of its options. */
export interface Rule<Options extends unknown[] = unknown[]> {
  readonly meta: Meta;
  create(context: Context<Options>): Listeners;
}

/** What there is to know about a rule without running it. */
export interface Meta {
  readonly type: "problem" | "suggestion" | "layout";
  readonly docs: { readonly description: string; readonly recommended: boolean };
  /** In the recommended rules, it is set to `warn`. */
  readonly onlyWarns?: boolean;
  readonly fixable?: "code" | "whitespace";
  readonly hasSuggestions?: boolean;
  /** A JSON Schema for each option. */
  readonly schema?: readonly OptionSchema[];
  readonly defaultOptions?: readonly unknown[];
  /** By their ids. `{{name}}` stands for a report's data. */
  readonly messages: Readonly<Record<string, string>>;
}

/** As much of JSON Schema as options need. */
export interface OptionSchema {
  readonly type?: string | readonly string[];
  readonly enum?: readonly string[];
  /** The text is a regular expression in Unicode mode. */
  readonly format?: "regex";
  readonly items?: OptionSchema;
  readonly properties?: Readonly<Record<string, OptionSchema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: false;
}

/** Called with each node of its type, in source order; and once more when all have been seen. */
export type Listeners = {
  readonly [Node in CstNode as Node["type"]]?: (node: Node) => void;
} & { readonly "Document:exit"?: () => void };

/** What a rule works with. */
export interface Context<Options extends unknown[] = unknown[]> {
  readonly source: LintedFile;
  /** Checked, and with the defaults filled in. */
  readonly options: Options;
  readonly schemas: SchemaFinder;
  /** The file's path, or the empty string if the text has none. */
  readonly fileName: string;
  report(report: Report): void;
}

/**
 * How rules get schemas from the host, such as `lint` or ESLint. Each method gives `undefined` if there is
 * none.
 */
export interface SchemaFinder {
  /** The schema that an option holds, or names by its path. */
  given(schema: string | object): Schema | undefined;
  /** What came of the file's schema line; or else of the schema that its project gives it. */
  namedBy(cst: DocumentNode): NamedSchema | undefined;
  /** True if the project file marks the file as partial. */
  isPartial?(): boolean;
}

/** A problem at a range of the text. */
export interface Report {
  readonly range: Range;
  readonly messageId: string;
  readonly data?: Record<string, string | number>;
  /** If the problem is a syntax fault. */
  readonly fault?: FaultCode;
  /** A change that keeps the meaning and every comment. */
  readonly fix?: TextEdit | undefined;
  /** If it comes from a schema. */
  readonly misfit?: DecodeIssue;
  readonly suggest?: readonly Suggestion[];
}

/** A change that is offered, not made. It is left out if there is no `edit`. */
export interface Suggestion {
  readonly messageId: string;
  readonly edit: TextEdit | undefined;
}
