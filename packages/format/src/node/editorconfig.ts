import type { LayoutOptions } from "@nice-data/cst/internal";
import { parseSync } from "editorconfig";

/** What `.editorconfig` files say of a file, read as Prettier reads them: up to the repository's root. */
export function editorConfigOptions(file: string, root: string | undefined): LayoutOptions {
  const found = parseSync(file, { root });
  const isTabs = found.indent_style === "tab" || found.indent_size === "tab";
  const useTabs = found.indent_style === "space" ? false : isTabs || undefined;
  const tabWidth = (useTabs === false ? count(found.indent_size) : undefined) ?? count(found.tab_width);
  const printWidth = found.max_line_length === "off" ? Infinity : count(found.max_line_length);
  return Object.fromEntries(
    Object.entries({ useTabs, tabWidth, printWidth }).filter(([, value]) => value !== undefined),
  );
}

function count(value: unknown): number | undefined {
  return Number.isSafeInteger(value) && (value as number) > 0 ? (value as number) : undefined;
}
