import type { Parser, Plugin, Printer, SupportLanguage, SupportOptions } from "prettier";
import { parser } from "./parser.ts";
import { printer } from "./printer.ts";

/** Tells Prettier that `.nice` files, and `nice` code blocks, are ours. */
export const languages: SupportLanguage[] = [
  { name: "Nice", parsers: ["nice"], extensions: [".nice"], vscodeLanguageIds: ["nice"] },
];

/** The `nice` parser. */
export const parsers: { nice: Parser } = { nice: parser };

/** The `nice` printer. */
export const printers: { nice: Printer } = { nice: printer as Printer };

/** The options that this plugin adds. */
export const options: SupportOptions = {
  niceKeepAlignment: {
    type: "boolean",
    category: "Nice",
    default: false,
    description: "Keep padding wider than one space, for aligned columns and matrices.",
  },
};

/** The plugin as one object, for `plugins: [nice]`. */
const plugin: Plugin = { languages, parsers, printers, options };
export default plugin;
