// What a comment says, apart from the marks that its format spells it with.
import { ToolComments, visible, Writable } from "@nice-data/cst/internal";
import type { Job } from "./job.ts";
import type { Note } from "./model.ts";

/** What follows the marks at a comment's start. `## Limits` has one mark, written twice. */
export function afterMarks(comment: string): string {
  let at = 1;
  while (at < comment.length && comment[at] === comment[0]) at++;
  return comment.slice(at);
}

/** A comment's text as every format can hold it. */
export function cleanComment(line: string, job: Job): string {
  const text = (line.startsWith(" ") ? line.slice(1) : line).trimEnd();
  if (!Writable.textProblem(text)) return text;
  job.warnOnce("comment-changed", "Control characters in comments were made visible.");
  return text.split("\t").map(visible).join("\t");
}

/** The comment in the model's spelling, which is Nice's, if `pattern` finds the name of a schema in it. */
export function withSchemaLine(text: string, pattern: RegExp): string {
  const reference = pattern.exec(text)?.[1];
  return reference === undefined ? text : `$schema: ${reference}`;
}

/** The schema that a note names, if any. */
export function schemaOf(note: Note): string | undefined {
  return typeof note === "string" && ToolComments.isSchemaLine(note)
    ? note.slice(note.indexOf(":") + 1).trim()
    : undefined;
}
