import { brief, NiceError } from "./errors.ts";

/** Throws `invalid-option` unless `value` is absent or one of `allowed`. */
export function checkChoice(name: string, value: unknown, allowed: readonly string[]): void {
  if (value === undefined || allowed.includes(value as string)) return;
  const given = typeof value === "string" ? `"${brief(value)}"` : `of type ${typeof value}`;
  const choices = allowed.map((choice) => `"${choice}"`).join(", ");
  throw new NiceError("invalid-option", `\`${name}\` cannot be ${given}. Use one of ${choices}.`);
}

/** How lines are indented, and how wide they may be. */
export interface LayoutOptions {
  /** Spaces to a level, or the columns that a tab counts for. Default 2. */
  readonly tabWidth?: number | undefined;
  /** Indent with tabs. Default false. */
  readonly useTabs?: boolean | undefined;
  /** An inline collection on a wider line is written as a block. Default 80. */
  readonly printWidth?: number | undefined;
}

/** `LayoutOptions`, checked and with the defaults filled in. */
export interface Layout {
  /** One level of indentation. */
  readonly unit: string;
  readonly tabWidth: number;
  readonly printWidth: number;
}

const MAX_TAB_WIDTH = 64;

/** Checks `options` and fills in the defaults. */
export function resolveLayout({ tabWidth = 2, useTabs = false, printWidth = 80 }: LayoutOptions): Layout {
  if (!Number.isInteger(tabWidth) || tabWidth < 1 || tabWidth > MAX_TAB_WIDTH) {
    throw new NiceError("invalid-option", [
      { option: "tabWidth", text: "`tabWidth`" },
      ` must be a whole number from 1 to ${MAX_TAB_WIDTH}, since indentation gives a Nice file its structure.`,
    ]);
  }
  if (!(printWidth >= 0))
    throw new NiceError("invalid-option", [
      { option: "printWidth", text: "`printWidth`" },
      " must be a number, 0 or more.",
    ]);
  return { unit: useTabs ? "\t" : " ".repeat(tabWidth), tabWidth, printWidth };
}

/** The columns that `indent` takes up. */
export function indentWidth(indent: string, tabWidth: number): number {
  let width = indent.length;
  for (let at = indent.indexOf("\t"); at >= 0; at = indent.indexOf("\t", at + 1)) width += tabWidth - 1;
  return width;
}
