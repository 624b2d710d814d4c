import { Positions } from "@nice-data/cst/internal";
import type { LintedFile } from "../source.ts";
import type { Switch } from "./read.ts";

/** Gives a test of whether comments turn a rule off at an offset. The rule is named as in those comments. */
export function silenceOf(source: LintedFile, rule: string): (offset: number) => boolean {
  const switches = source.directives.filter(
    (directive): directive is Switch =>
      directive.type !== "setting" && (directive.rules.length === 0 || directive.rules.includes(rule)),
  );
  if (switches.length === 0) return () => false;
  const lineOf = (offset: number): number => source.positionAt(offset).line;
  const silentLines = new Set(
    switches
      .filter(({ type }) => type.endsWith("-line"))
      .map(({ type, range }) => lineOf(range[0]) + (type === "disable-line" ? 0 : 1)),
  );
  const stretches = switches.filter(({ type }) => !type.endsWith("-line"));
  const starts = [-1, ...stretches.map(({ range }) => range[0])];
  return (offset) =>
    silentLines.has(lineOf(offset)) ||
    stretches[Positions.positionAt(starts, offset).line - 2]?.type === "disable";
}
