// A banner heads a section, so it does not belong to the entry or item below it.
import { unicode } from "../../unicode-pattern.ts";

/** True for the text of a comment such as `# ---- Network ----`, or of the rule above or below a title. */
export function isBannerLine(text: string): boolean {
  if (text.startsWith("#")) return true;
  const line = text.trimStart();
  // The first and last lines of a PEM key are part of an example.
  if (/^-----(?:BEGIN|END) /.test(line)) return false;
  const pair = line.slice(0, 2);
  const isFramed = isRunOfMarks(pair, 2) && line.startsWith(`${pair} `) && line.slice(3).endsWith(` ${pair}`);
  return isFramed || isRunOfMarks(line.slice(0, 3), 3) || isRunOfMarks(line.slice(-4), 4);
}

/** True for one mark, `count` times. The punctuation of sentences, as in `...`, does not count. */
function isRunOfMarks(text: string, count: number): boolean {
  return text === text.charAt(0).repeat(count) && unicode`^[^\p{L}\p{N}\s.,!?'"\x60()[\]{}]`.test(text);
}
