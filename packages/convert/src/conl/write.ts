import type { Job } from "../job.ts";
import { OutputLines } from "../output-lines.ts";
import { isCollection, type Collection, type ModelMember, type Model } from "../model.ts";
import { asText, wellFormed } from "../untyped.ts";
import { quote } from "./quoted.ts";

const UNIT = "  ";

/** Writes CONL. */
export function writeConl({ root, above, below }: Model, job: Job): string {
  const lines = new OutputLines({ mark: ";", unit: UNIT });
  lines.notes(above, "");
  if (isCollection(root)) writeSection(root, "", lines, job);
  else if (root.kind !== "absent") job.refuse("A CONL file is a map or a list. Put this value under a key.");
  lines.notes(below, "");
  return lines.toString();
}

function writeSection({ kind, members }: Collection, indent: string, lines: OutputLines, job: Job): void {
  if (members.length === 0 && (kind === "list" || indent !== ""))
    job.warn("type-dropped", `CONL has no empty ${kind}, so this became no value.`);
  for (const member of members) {
    job.enter(member.step, member.start);
    lines.notes(member.above, indent);
    writeMember(member, indent, lines, job);
    lines.notes(member.below, indent);
    job.leave();
  }
}

function writeMember({ step, value }: ModelMember, indent: string, lines: OutputLines, job: Job): void {
  const key = typeof step === "string" ? spell(wellFormed(step, "CONL", job), /[;=]/) : undefined;
  if (isCollection(value) || value.kind === "null" || value.kind === "absent") {
    lines.add(indent + (key ?? "="));
    if (isCollection(value)) writeSection(value, indent + UNIT, lines, job);
    return;
  }
  const head = indent + (key === undefined ? "=" : `${key} =`);
  const text = asText(value, "CONL", job);
  if (!text.includes("\n") || /^\s|\s$|[^\P{Cc}\t\n]/u.test(text))
    return lines.add(`${head} ${spell(text, /;/)}`);
  lines.add(`${head} """`);
  lines.addText(text.split("\n"), indent + UNIT);
}

function spell(text: string, reserved: RegExp): string {
  return reserved.test(text) || /^(?:$|["\s])|\s$|\p{Cc}/u.test(text) ? quote(text) : text;
}
