import type { Job } from "../job.ts";
import type { Collection, ModelMember, Value } from "../model.ts";
import { isSpace, strip, type NestedTextLine } from "./lines.ts";

/** Reads a line that is an inline list or dictionary. */
export function readInline({ start, end }: NestedTextLine, job: Job): Value {
  const reader = new NestedTextInlineReader(job, start, end);
  const value = reader.value(false);
  if (reader.at < end)
    throw job.errorAt(
      reader.at,
      "Nothing may follow the closing bracket. Remove it; a key that starts with a bracket needs a `: ` line.",
    );
  return value;
}

class NestedTextInlineReader {
  constructor(
    private readonly job: Job,
    public at: number,
    private readonly end: number,
  ) {}

  value(inMap: boolean): Value {
    this.skipSpace();
    const opener = this.peek();
    if (opener !== "[" && opener !== "{") return { kind: "text", text: this.text(inMap), origin: "untyped" };
    const collection = this.collection(opener === "{");
    this.skipSpace();
    return collection;
  }

  private collection(isMap: boolean): Collection {
    const closer = isMap ? "}" : "]";
    const members: ModelMember[] = [];
    const keys = new Map<string, number>();
    this.at++;
    if (this.peek() === closer) this.at++;
    else {
      do {
        this.skipSpace();
        const start = this.at;
        const step = isMap ? this.key(keys) : members.length;
        this.job.enter(step);
        members.push({ step, start, value: this.value(isMap) });
        this.job.leave();
      } while (this.expect(",", closer) === ",");
    }
    return { kind: isMap ? "map" : "list", members, layout: "inline" };
  }

  private key(keys: Map<string, number>): string {
    const start = this.at;
    const key = this.text(true);
    this.expect(":");
    this.job.claimKey(keys, key, start);
    return key;
  }

  private text(inMap: boolean): string {
    const start = this.at;
    const stops = inMap ? "[]{},:" : "[]{},";
    while (this.at < this.end && !stops.includes(this.peek()!)) this.at++;
    return strip(this.job.text.slice(start, this.at));
  }

  private expect(...allowed: string[]): string {
    const found = this.peek();
    if (found === undefined || !allowed.includes(found)) {
      const wanted = allowed.map((sign) => `\`${sign}\``).join(" or ");
      throw this.job.errorAt(
        this.at,
        `Expected ${wanted}, found ${found ? `\`${found}\`` : "the end of the line"}. Add it, or write the collection as indented lines.`,
      );
    }
    this.at++;
    return found;
  }

  private skipSpace(): void {
    while (isSpace(this.peek())) this.at++;
  }

  private peek(): string | undefined {
    return this.at < this.end ? this.job.text[this.at] : undefined;
  }
}
