// What people copy is often part of a file, and no whole document.
import { convert, guessFormat, type Conversion, type ConvertOptions } from "@nice-data/convert";

type Options = Omit<ConvertOptions, "from" | "to">;
type Reader = (text: string, from: ConvertOptions["from"]) => Conversion;

const JSON_MEMBER = /^(?:\s|\/\/.*\r?\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*"(?:[^"\\\n]|\\.)*"\s*:/;
const FINAL_COMMA = /,[ \t]*(?:\/[/*].*)?$/m;
/** A number or a word of JSON, and then more JSON. */
const AFTER_LITERAL = /"\s*:\s*(?:-?\d[\d.eE+-]*|true|false|null)\s*(?:[,\]}]|\/[/*])/;
const DASH = /^ +-(?: +|$)/;
/** An item or an entry whose value is bare text, which YAML continues on deeper lines. */
const BARE_VALUE = /^(?:- +(?!.*:(?: |$))|.*?: +)[^\s|>"'[{#&!]/;

/**
 * Converts JSON, YAML or TOML to Nice. It also takes JSON members without their braces, and YAML whose first
 * line has lost its indentation. Text that is valid as it stands is never given another meaning.
 */
export function convertExcerpt(source: string, options: Options = {}): Conversion {
  const read: Reader = (text, from) => convert(text, { ...options, from, to: "nice" });
  if (JSON_MEMBER.test(source)) {
    try {
      return read(`{${source}\n}`, "json");
    } catch (error) {
      // YAML has quoted keys too, but would take a comma, a bracket or a comment for part of the value.
      if (!isSyntaxError(error) || FINAL_COMMA.test(source) || AFTER_LITERAL.test(source)) throw error;
    }
  }
  const format = guessFormat(source);
  return format === "yaml" ? readYaml(source, read) : read(source, format);
}

function readYaml(source: string, read: Reader): Conversion {
  const outer = outermostLaterLine(source);
  if (outer === undefined) return read(source, "yaml");
  const restored = (): Conversion | undefined =>
    lostPrefixes(source, outer)
      .map((prefix) => attempt(() => read(prefix + source, "yaml")))
      .find((conversion) => conversion !== undefined);
  const asItStands = attempt(() => read(source, "yaml"));
  // If nothing fits, the error is about the text as it was copied.
  if (!asItStands) return restored() ?? read(source, "yaml");
  if (DASH.test(outer) && BARE_VALUE.test(source) && restored())
    throw new Error(
      "The later lines may be list items, or more of the first line's text. Copy from the start of the first line, with its indentation.",
    );
  return asItStands;
}

/** The first of the least indented lines after the first, if only the first line has no indentation. */
function outermostLaterLine(source: string): string | undefined {
  if (!/^[^\s#]/.test(source)) return undefined;
  let outer: string | undefined;
  for (const line of source.split(/\r?\n/).slice(1))
    if (!/^\s*(?:#|$)/.test(line) && (outer === undefined || depthOf(line) < depthOf(outer))) outer = line;
  return outer?.startsWith(" ") ? outer : undefined;
}

/** What may have stood before the first line: the indentation of the outermost line, or that and its dash. */
function lostPrefixes(source: string, outer: string): string[] {
  const indent = " ".repeat(depthOf(outer));
  const dash = DASH.exec(outer)?.[0];
  return dash === undefined || source.startsWith("- ") ? [indent] : [indent, dash.padEnd(indent.length + 2)];
}

function depthOf(line: string): number {
  return line.search(/[^ ]/);
}

/** Only a fault of syntax is a reason to try another reading. */
function attempt(read: () => Conversion): Conversion | undefined {
  try {
    return read();
  } catch (error) {
    if (isSyntaxError(error)) return undefined;
    throw error;
  }
}

function isSyntaxError(error: unknown): boolean {
  return (error as { code?: unknown }).code === "invalid-syntax";
}
