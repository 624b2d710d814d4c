import { NiceError, type ErrorCode } from "../errors.ts";
import type { Wording } from "../wording.ts";
import { checkDepth } from "../limits.ts";
import type { Path } from "../tree/types.ts";

/** How new text is to look. */
export interface Style {
  /** One level of indentation. */
  readonly unit: string;
  readonly eol: string;
  /** What goes inside the brackets of an inline collection: a space or nothing. */
  readonly padding: string;
  readonly tabWidth: number;
  readonly printWidth: number;
}

/** The place of a value in a document. */
export class Site {
  private constructor(
    readonly style: Style,
    private readonly parent: Site | undefined,
    /** The value's key, or its index. */
    readonly step: string | number,
    /** The indentation of the value's entry or item. */
    readonly indent: string,
    /** The value is inside an inline collection. */
    readonly inline: boolean,
    private readonly depth: number,
  ) {}

  static root(style: Style): Site {
    return new Site(style, undefined, "", "", false, 0);
  }

  get isRoot(): boolean {
    return this.parent === undefined;
  }

  get isItem(): boolean {
    return typeof this.step === "number";
  }

  /** The indentation of a new block here. */
  get blockIndent(): string {
    return this.parent ? this.indent + this.style.unit : "";
  }

  get path(): Path {
    const path = [this.step];
    for (let site = this.parent; site; site = site.parent) path.push(site.step);
    return path.reverse().slice(1);
  }

  /** The place of a member of a block here, whose lines are indented by `indent`. */
  inBlock(step: string | number, indent: string): Site {
    return this.child(step, indent, false);
  }

  /** The place of a member of an inline collection here. */
  inBrackets(step: string | number): Site {
    return this.child(step, this.indent, true);
  }

  /** An error about the value here. */
  error(code: ErrorCode, reason: Wording): NiceError {
    return new NiceError(code, reason, { path: this.path });
  }

  private child(step: string | number, indent: string, inline: boolean): Site {
    checkDepth(this.depth + 1);
    return new Site(this.style, this, step, indent, inline, this.depth + 1);
  }
}
