import { brief } from "@nice-data/cst/internal";
import type { Rule } from "../rule.ts";

/** Anything longer is taken for a token, such as a hash, which may be split across fragments on purpose. */
const LONGEST_WORD = 24;
/** Lower case, capitalized or a short abbreviation, in a script that puts spaces between words. */
const WORD =
  /^(?:[\p{Lu}\p{Ll}][\p{Ll}\p{M}]*|\p{Lu}{2,6}|[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Hangul}\p{Script=Devanagari}]+)(?:['’-]\p{L}\p{Ll}*)*$/u;
const NUMBER = /^\d{1,4}$/;

const COMMANDS =
  "apk apt apt-get aws bash bun bundle cargo cat cd chmod chown cmake composer cp curl deno docker done dotnet echo else esac eslint exec exit export fi for gcc gh git go gradle grep helm if java jest kubectl ln ls make mkdir mv mvn mypy node npm npx php pip pnpm poetry prettier printf pytest python python3 rm rsync ruby ruff rustup sed set sh sleep source ssh sudo systemctl tar terraform test then touch tox tsc unzip uv vitest wget while yarn";
/** A usual command, a script, a `#!` line, or any program with a flag. */
const COMMAND = new RegExp(
  String.raw`^(?:(?:${COMMANDS.replaceAll(" ", "|")})(?: |$)|\.\.?/\w|#!/|/?[a-z][\w./-]* --?[a-z]|[A-Z][A-Z_\d]+=[^=])`,
);
/**
 * A command that ends in one of these characters may continue in the next fragment, so that is no second
 * command.
 */
const OPEN_END = /[ \t;&|=,:(?]$/;

/** Reports a `|` fragment that runs two words, or two commands, together. */
export const noGluedWords: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a `|` fragment that joins two words or two commands", recommended: true },
    hasSuggestions: true,
    messages: {
      glued:
        "`|` adds nothing between fragments, so this reads `{{before}}{{after}}`. Use `+` for a space, or `>` for a new line.",
      space: "Join with a space: `+`.",
      newline: "Start a new line: `>`.",
    },
  },
  create: (context) => ({
    BlockString({ fragments }) {
      for (const [index, fragment] of fragments.entries()) {
        const data =
          index > 0 && fragment.sigil === "|"
            ? gluedWords(fragments[index - 1]!.text, fragment.text)
            : undefined;
        if (!data) continue;
        const start = context.source.startOf(fragment);
        const range = [start, start + 1] as const;
        const suggest = [
          { messageId: "space", edit: { range, text: "+" } },
          { messageId: "newline", edit: { range, text: ">" } },
        ];
        context.report({ range, messageId: "glued", data, suggest });
      }
    },
  }),
};

function areCommands(above: string, below: string): boolean {
  const hasArguments = above.includes(" ") || below.includes(" ") || above.startsWith("./");
  return hasArguments && !OPEN_END.test(above) && COMMAND.test(above.trimStart()) && COMMAND.test(below);
}

function gluedWords(above: string, below: string): { before: string; after: string } | undefined {
  const before = above.slice(above.lastIndexOf(" ") + 1);
  const after = below.split(" ", 1)[0]!;
  if (areCommands(above, below)) return { before: brief(before), after: brief(after) };
  if (!above.includes(" ") && !below.includes(" ")) return undefined;
  if (Math.max(before.length, after.length) > LONGEST_WORD) return undefined;
  const cores = [before, after].map((word) => word.replace(/^[("'“‘]+|[.,;:!?)"'”’…]+$/g, ""));
  return cores.every((core) => WORD.test(core) || NUMBER.test(core)) && cores.some((core) => WORD.test(core))
    ? { before, after }
    : undefined;
}
