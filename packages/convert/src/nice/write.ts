import { Writable, Writing, type Data, type LayoutOptions, type Member } from "@nice-data/cst/internal";
import type { Job } from "../job.ts";
import { OutputLines } from "../output-lines.ts";
import { isCollection, type Literal, type Model, type Text, type Value } from "../model.ts";
import { isTypedInRuby } from "../ruby-types.ts";

/** Writes Nice as the formatter would leave it. */
export function writeNice({ root, above, below }: Model, job: Job, layout: LayoutOptions): string {
  if (root.kind !== "absent") return Writing.writeDocument(toData(root, job, true), layout, above, below);
  const lines = new OutputLines({ mark: "#", unit: "" });
  lines.notes(above, "");
  return lines.toString();
}

function toData(value: Value, job: Job, isRoot = false): Data {
  if (!isCollection(value))
    return value.kind === "text" ? textData(value, job) : literalData(value, job, isRoot);
  const members: Member[] = [];
  for (const { step, start, value: child, above, below } of value.members) {
    job.enter(step, start);
    const problem = typeof step === "string" ? Writable.keyProblem(step) : undefined;
    if (problem) job.refuse(problem);
    members.push({ step, value: toData(child, job), above, below });
    job.leave();
  }
  const { kind, layout } = value;
  return { kind, members, block: layout === "block", inline: layout === "inline" };
}

function textData({ text, origin, folds }: Text, job: Job): Data {
  const problem = Writable.textProblem(text);
  if (problem) job.refuse(problem);
  // Text such as `":day"` is written as a string. As a scalar it would lose its quotes on the way back to
  // YAML, and Ruby would no longer read it as text.
  const needsQuotes = origin === undefined && isTypedInRuby(text);
  if (origin === "string" || needsQuotes || folds?.length) return { kind: "string", text, folds };
  return origin === "scalar" && Writable.canBeBlockScalar(text)
    ? { kind: "scalar", text }
    : { kind: "text", text, bare: origin !== undefined && origin !== "plain" };
}

function literalData({ kind, text }: Literal, job: Job, isRoot: boolean): Data {
  if (kind === "absent")
    job.warnOnce(
      "type-dropped",
      "Keys and items without a value became empty scalars, which read as empty text.",
    );
  // A time has colons, which a scalar cannot have on a line of its own.
  return kind === "date" && isRoot
    ? { kind: "text", text, bare: true }
    : { kind: "scalar", text: kind === "absent" ? "" : text };
}
