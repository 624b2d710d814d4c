// The `# eslint…` comments, which hold with or without ESLint.
import { parse } from "@nice-data/core";
import type { CommentNode, Range } from "@nice-data/cst";
import { Lookalikes, Scalars, ToolComments } from "@nice-data/cst/internal";

/** How comments name our rules. */
export const PREFIX = "nice/";

/** A comment that turns rules on or off. Rules are named as in the comment, `nice/` included. */
export type Directive = Switch | Setting;

/** An `eslint-disable…` or `eslint-enable` comment. If it names no rules, it applies to all of them. */
export interface Switch {
  readonly type: "disable" | "enable" | "disable-line" | "disable-next-line";
  readonly range: Range;
  readonly rules: readonly string[];
}

/** `# eslint nice/sort-keys: [error, desc]`. */
export interface Setting {
  readonly type: "setting";
  readonly range: Range;
  /** The settings by rule name, or `undefined` if the comment cannot be parsed. */
  readonly rules: Readonly<Record<string, unknown>> | undefined;
}

const DIRECTIVE = /^\s*eslint(?:-(disable(?:-next)?(?:-line)?|enable))?(?:\s+([^]*))?$/;
const REASON = /\s-{2,}\s/;

/** The directives among these comments. */
export function readDirectives(
  comments: readonly { node: CommentNode; start: number; end: number }[],
): Directive[] {
  return comments.flatMap(({ node: { text }, start, end }): Directive | [] => {
    const [whole, type, value = ""] =
      (ToolComments.isDirective(text) && DIRECTIVE.exec(text.split(REASON, 1)[0]!)) || [];
    if (whole === undefined) return [];
    const range = [start, end] as const;
    if (type === undefined) return { type: "setting", range, rules: readSettings(value) };
    const rules = value
      .split(",")
      .map((name) => unquoted(name.trim()))
      .filter(Boolean);
    return { type: type as Switch["type"], range, rules };
  });
}

/**
 * Reads the rules of a comment as JSON. ESLint also takes JSON without quotes and with trailing commas,
 * which is close enough to an inline map of Nice for our parser to read it.
 */
function readSettings(text: string): Setting["rules"] {
  const withBareKeys = text.replace(/["']([\w@/-]+)["'](?=\s*:)/g, "$1");
  const asInlineMap = withBareKeys.replace(/,\s*(?=[\]}]|$)/g, "");
  const readers = [
    (): unknown => JSON.parse(`{${text.replace(/(^|,\s*)([\w@/-]+)(?=\s*:)/g, '$1"$2"')}}`),
    (): unknown =>
      parse(`{ ${asInlineMap} }\n`, {
        lenient: true,
        duplicateKeys: "last",
        scalars: (scalar) => Lookalikes.unquote(scalar) ?? Scalars.infer(scalar),
      }),
  ];
  for (const read of readers) {
    try {
      return read() as Setting["rules"];
    } catch {
      continue;
    }
  }
  return undefined;
}

function unquoted(text: string): string {
  return Lookalikes.unquote(text) ?? text;
}
