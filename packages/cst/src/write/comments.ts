import { CommentNode, EmptyLineNode, NO_TRIVIA } from "../tree/nodes.ts";
import type { TriviaNode } from "../tree/types.ts";
import type { Note } from "./data.ts";

/** The lines for the notes above a member. */
export function commentLines(
  notes: readonly Note[] | undefined,
  indent: string,
  eol: string,
): readonly TriviaNode[] {
  if (!notes?.length) return NO_TRIVIA;
  return notes.map((note) => {
    if (note === null) return new EmptyLineNode(eol);
    const text = typeof note === "string" ? note : note.text;
    return new CommentNode(indent, text && ` ${text}`, eol);
  });
}
