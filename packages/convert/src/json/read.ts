import { printParseErrorCode, visit } from "jsonc-parser";
import { afterMarks } from "../comment-text.ts";
import { Comments, type Anchor } from "../comments.ts";
import type { Job } from "../job.ts";
import { NULL, type Collection, type Model, type Value } from "../model.ts";

interface OpenCollection {
  readonly collection: Collection;
  readonly keys: Map<string, number>;
  /** `anchor` is that of the member whose value this collection is; `current` is that of its latest member. */
  readonly anchor: Anchor | undefined;
  current?: Anchor;
}

/** Reads JSON, which may have comments and trailing commas. */
export function readJson(job: Job): Model {
  const { text } = job;
  const comments = new Comments(job);
  const open: OpenCollection[] = [];
  let root: Value = NULL;

  const startMember = (holder: OpenCollection, step: string | number, offset: number): void => {
    const member = { step, value: NULL };
    holder.collection.members.push(member);
    holder.current = comments.anchor(member, holder.anchor, offset);
  };
  const add = (value: Value, offset: number, length: number): Anchor | undefined => {
    const holder = open.at(-1);
    if (!holder) root = value;
    else if (holder.collection.kind === "list") startMember(holder, holder.collection.members.length, offset);
    if (holder?.current) [holder.current.member.value, holder.current.end] = [value, offset + length];
    return holder?.current;
  };
  const begin = (kind: Collection["kind"]) => (offset: number) => {
    const collection = { kind, members: [] };
    const anchor = add(collection, offset, 1);
    if (anchor) job.enter(anchor.member.step);
    open.push({ collection, keys: new Map(), anchor });
  };
  const end = (offset: number): void => {
    const { anchor } = open.pop()!;
    if (!anchor) return;
    anchor.end = offset + 1;
    job.leave();
  };

  visit(
    text,
    {
      onObjectBegin: begin("map"),
      onArrayBegin: begin("list"),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(key, offset) {
        job.claimKey(open.at(-1)!.keys, key, offset);
        startMember(open.at(-1)!, key, offset);
      },
      onLiteralValue: (value: unknown, offset, length) =>
        void add(literal(value, text.slice(offset, offset + length)), offset, length),
      onComment: (offset, length) => comments.add(offset, commentLines(text.slice(offset, offset + length))),
      onError(code, offset) {
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        throw job.errorAt(offset, `This is not valid JSON: ${cause}. Correct it here.`);
      },
    },
    { allowTrailingComma: true },
  );
  return comments.finish(root);
}

function literal(value: unknown, written: string): Value {
  if (typeof value === "string") return { kind: "text", text: value };
  return value === null ? NULL : { kind: typeof value === "boolean" ? "boolean" : "number", text: written };
}

function commentLines(comment: string): string[] {
  if (comment.startsWith("//")) return [afterMarks(comment)];
  const lines = comment
    .slice(2, -2)
    .split("\n")
    .map((line) => line.trimStart().replace(/^\*(?= |$)/, ""));
  return lines.filter((line, at) => line.trim() !== "" || (at > 0 && at < lines.length - 1));
}
