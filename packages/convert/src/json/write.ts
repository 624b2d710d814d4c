import type { Job } from "../job.ts";
import { hasComment, holdsComments, isCollection, type Model, type Value } from "../model.ts";

/** Writes JSON, indented by two spaces, with every number and key as it came. */
export function writeJson({ root, above, below }: Model, job: Job): string {
  if (hasComment(above) || hasComment(below) || holdsComments(root))
    job.warn("comments-dropped", "JSON has no comments, so they were dropped.");
  return `${write(root, "", job)}\n`;
}

function write(value: Value, indent: string, job: Job): string {
  if (!isCollection(value)) {
    if (value.kind === "number" && /inf|nan/.test(value.text))
      job.refuse(`JSON has no \`${value.text}\`. Make it text or a finite number.`);
    if (value.kind === "date") job.warn("type-dropped", "JSON has no dates or times, so this became text.");
    return value.kind === "text" || value.kind === "date" ? JSON.stringify(value.text) : value.text;
  }
  const inner = `${indent}  `;
  let text = "";
  for (const { step, start, value: child } of value.members) {
    job.enter(step, start);
    text += `${text === "" ? "" : ","}\n${inner}${typeof step === "string" ? `${JSON.stringify(step)}: ` : ""}${write(child, inner, job)}`;
    job.leave();
  }
  const body = text && `${text}\n${indent}`;
  return value.kind === "map" ? `{${body}}` : `[${body}]`;
}
