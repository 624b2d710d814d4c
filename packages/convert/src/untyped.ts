import type { Job } from "./job.ts";
import type { Literal, Text } from "./model.ts";

/** The text that stands for a value in a format without types. */
export function asText(value: Text | Literal, format: string, job: Job): string {
  if (value.kind !== "text")
    job.warnOnce("type-dropped", `${format} has no types: numbers, booleans and dates became text.`);
  return wellFormed(value.text, format, job);
}

/** The text. It is refused if it cannot be saved as UTF-8. */
export function wellFormed(text: string, format: string, job: Job): string {
  if (/\p{Cs}/u.test(text))
    job.refuse(`${format} cannot hold half of a surrogate pair. Remove it, or restore the whole character.`);
  return text;
}
