import { TextBuilder } from "@nice-data/cst/internal";
import type { Job } from "../job.ts";
import {
  hasComment,
  holdsComments,
  isCollection,
  type Collection,
  type Model,
  type Value,
} from "../model.ts";

/** Keys recur, so the first few are spelled only once. */
const MAX_KEPT_KEYS = 256;
/** Most text has none of these, and needs only its quotes. */
const NEEDS_ESCAPE = /[^ !#-[\]-\ud7ff]/;

/** Writes JSON, indented by two spaces, with every number and key as it came. */
export function writeJson({ root, above, below }: Model, job: Job): string {
  if (hasComment(above) || hasComment(below) || holdsComments(root)) warnOfComments(job);
  const writer = new JsonWriter(job);
  writer.value(root);
  return writer.finish();
}

/** For a source that has comments. */
export function warnOfComments(job: Job): void {
  job.warn("comments-dropped", "JSON has no comments, so they were dropped.");
}

/** Lays JSON out, piece by piece. */
export class JsonWriter {
  private readonly text = new TextBuilder();
  private readonly keys = new Map<string, string>();
  /** A line feed with the indentation of each level. */
  private readonly newlines = ["\n"];
  private depth = 0;
  private isEmpty = false;

  /** `locate` tells where the current value is in the source, if the job does not know. */
  constructor(
    private readonly job: Job,
    private readonly locate?: () => number | undefined,
  ) {}

  value(value: Value): void {
    if (isCollection(value)) return this.collection(value);
    const { kind, text } = value;
    if (kind === "number" && /inf|nan/.test(text))
      this.job.refuse(`JSON has no \`${text}\`. Make it text or a finite number.`, this.locate?.());
    if (kind === "date") this.job.warn("type-dropped", "JSON has no dates or times, so this became text.");
    if (kind === "text" || kind === "date") this.string(text);
    else this.text.add(text);
  }

  string(text: string): void {
    if (NEEDS_ESCAPE.test(text)) return this.text.add(JSON.stringify(text));
    this.text.add('"');
    this.text.add(text);
    this.text.add('"');
  }

  open(kind: Collection["kind"]): void {
    this.text.add(kind === "map" ? "{" : "[");
    this.newlines[++this.depth] ??= `\n${"  ".repeat(this.depth)}`;
    this.isEmpty = true;
  }

  /** Starts an entry or an item, whose value must follow. */
  member(step: string | number): void {
    if (!this.isEmpty) this.text.add(",");
    this.isEmpty = false;
    this.text.add(this.newlines[this.depth]!);
    if (typeof step === "string") this.text.add(this.keys.get(step) ?? this.spellKey(step));
  }

  close(kind: Collection["kind"]): void {
    this.depth--;
    if (!this.isEmpty) this.text.add(this.newlines[this.depth]!);
    this.isEmpty = false;
    this.text.add(kind === "map" ? "}" : "]");
  }

  finish(): string {
    return `${this.text.toString()}\n`;
  }

  private collection({ kind, members }: Collection): void {
    this.open(kind);
    for (const { step, start, value } of members) {
      this.job.enter(step, start);
      this.member(step);
      this.value(value);
      this.job.leave();
    }
    this.close(kind);
  }

  private spellKey(key: string): string {
    const spelled = `${JSON.stringify(key)}: `;
    if (this.keys.size < MAX_KEPT_KEYS) this.keys.set(key, spelled);
    return spelled;
  }
}
