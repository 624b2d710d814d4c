import { NiceError, type Range } from "@nice-data/cst";
import { ToolComments, visible, type TextEdit } from "@nice-data/cst/internal";
import type { NamedSchema } from "@nice-data/schema";
import type { Context, Rule } from "../rule.ts";
import type { LintedFile } from "../source.ts";
import { styleOf } from "./support.ts";

/** How other tools spell a schema line, and slips of the pen. The group is the schema. */
const NEAR_MISS =
  /^[ \t]*(?:(?:yaml-language-server[ \t]*:[ \t]*)?\$schema[ \t]*[:=][ \t]*|(?:\$|:)schema[ \t]+(?=\S*[./]))(\S+|\S.*\.(?:jsonc?|nice))$/i;

/** Reports a comment that seems to name a schema, but by which nothing is checked. */
export const validSchemaLine: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a schema line that checks nothing", recommended: true },
    onlyWarns: true,
    hasSuggestions: true,
    messages: {
      spelling: "This line names no schema, so it checks nothing. Write `{{line}}`.",
      place:
        "A schema line counts only above the file's data, so this one checks nothing. Put `{{line}}` there.",
      second: "Only the first schema line counts, so this one checks nothing. Remove one of them.",
      unchecked: "{{message}}",
      respell: "Write `{{line}}`.",
      move: "Put `{{line}}` at the top of the file.",
    },
  },
  create: (context) => ({ Document: () => check(context) }),
};

/** The schema that a comment seems to name, in the text of a file that has no schema line. */
export function lostSchemaIn(text: string): string | undefined {
  if (!/schema/i.test(text)) return undefined;
  const comments = Array.from(text.matchAll(/(?<=^\ufeff?|[\r\n])[ \t]*#([^\r\n]*)/g), (match) => match[1]!);
  return comments.map(referenceIn).find((reference) => reference !== undefined);
}

/** Nice has no quoting, so quotes around the name are left out. */
function referenceIn(comment: string): string | undefined {
  return NEAR_MISS.exec(comment)?.[1]!.replace(/^(["'])(.+)\1$/, "$2");
}

function check(context: Context): void {
  const { source } = context;
  if (!/schema/i.test(source.text)) return;
  const first = ToolComments.findSchemaLine(source.ast);
  // Most files have their schema line and no other comment that speaks of one.
  const isOnlyMention = first?.line === 1 && !/schema/i.test(source.text.slice(first.range[1]));
  for (const { node, start, end } of isOnlyMention ? [] : source.comments()) {
    const reference = referenceIn(node.text);
    if (reference === undefined || end === first?.range[1]) continue;
    if (!first) reportLost(context, reference, [start, end]);
    // The file has a working schema line, so only a second one of ours is reported. Other tools' lines are
    // left alone.
    else if (ToolComments.isSchemaLine(node.text))
      context.report({ range: [start, end], messageId: "second" });
  }
  const named = first?.reference.includes(":") ? tryToFollow(context) : undefined;
  if (named?.status === "unchecked")
    context.report({ range: named.range, messageId: "unchecked", data: { message: named.message } });
}

/**
 * Follows the schema line. An unreadable project file is ignored here, because the rule `schema` reports
 * it.
 */
function tryToFollow({ schemas, source }: Context): NamedSchema | undefined {
  try {
    return schemas.namedBy(source.ast);
  } catch (error) {
    if (error instanceof NiceError) return undefined;
    throw error;
  }
}

function reportLost(context: Context, reference: string, range: Range): void {
  const { source } = context;
  const line = `# $schema: ${reference}`;
  const isOnTop = !source.ast.value || range[1] <= source.getRange(source.ast.value)[0];
  context.report({
    range,
    messageId: isOnTop ? "spelling" : "place",
    data: { line: visible(line) },
    suggest: [
      isOnTop
        ? { messageId: "respell", edit: { range, text: line } }
        : { messageId: "move", edit: moveToTop(source, line, range) },
    ],
  });
}

function moveToTop(source: LintedFile, line: string, [start]: Range): TextEdit {
  const { lineStarts, text } = source;
  const index = source.positionAt(start).line - 1;
  const above = text.slice(0, lineStarts[index]);
  return { range: [0, lineStarts[index + 1] ?? text.length], text: line + styleOf(source).eol + above };
}
