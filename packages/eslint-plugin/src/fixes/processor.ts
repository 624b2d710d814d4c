// eslint-plugin-prettier sends one formatting as a fix for each line. ESLint drops each fix that touches
// another, or that a comment disables, and lines that only partly moved have another structure. Only a
// processor sees the fixes of every rule, so this one makes the formatter's a single fix: all or nothing.
import { Mending, type TextEdit } from "@nice-data/cst/internal";
import { VERSION } from "../version.ts";
import { meanTheSame } from "./meaning.ts";

/** Where Prettier knows no parser for a file, that plugin formats it as JavaScript. */
const NOT_AS_NICE =
  'Prettier took this file for another language, so its changes are not offered. List @nice-data/prettier-plugin in your Prettier config, with `parser: "nice"` for names that do not end in `.nice`.';

interface Message {
  readonly message: string;
  readonly ruleId: string | null;
  readonly fix?: TextEdit | undefined;
  readonly suppressions?: readonly unknown[];
}

/**
 * The text being linted, kept from `preprocess` to `postprocess`. One variable is enough, since ESLint
 * lints one file at a time.
 */
let text: string | undefined;

/** True while a file is linted through the processor. */
export function isJoiningFixes(): boolean {
  return text !== undefined;
}

/** Hands each file through as it is, and joins the formatter's fixes. */
export const processor = {
  meta: { name: "@nice-data/eslint-plugin/whole-formatting", version: VERSION },
  supportsAutofix: true,
  preprocess(source: string): string[] {
    // The ranges of fixes do not count a byte-order mark.
    text = source.replace(/^\ufeff/, "");
    return [source];
  },
  postprocess([messages = []]: Message[][]): Message[] {
    const parts = messages.filter(isFormatting);
    const isWhole = parts.every(({ suppressions }) => !suppressions?.length);
    const edits = parts.map(({ fix }) => fix!).sort((a, b) => a.range[0] - b.range[0]);
    const source = text!;
    text = undefined;
    const whole = isWhole ? Mending.mergeEdits(source, edits) : undefined;
    if (whole && !meanTheSame(source, Mending.applyEdits(source, [whole]))) {
      const refusal = withFix({ ...parts[0]!, message: NOT_AS_NICE }, undefined);
      return messages.flatMap((message) =>
        message === parts[0] ? refusal : isFormatting(message) ? [] : message,
      );
    }
    return messages.map((message) =>
      isFormatting(message) ? withFix(message, message === parts[0] ? whole : undefined) : message,
    );
  },
};

function isFormatting({ ruleId, fix }: Message): boolean {
  return fix !== undefined && ruleId?.endsWith("/prettier") === true;
}

function withFix(message: Message, fix: TextEdit | undefined): Message {
  const changed = { ...message, fix };
  if (!fix) delete changed.fix;
  return changed;
}
