import type { BlockMapNode, InlineMapNode, Path } from "@nice-data/cst";
import { brief, Positions } from "@nice-data/cst/internal";
import { reorderText } from "@nice-data/cst/internal/edit";
import naturalCompare from "natural-compare";
import type { LintedFile } from "../source.ts";
import { PROJECT_FILE_NAME } from "../project-file-name.ts";
import type { Rule } from "../rule.ts";
import { keyRange, type AnyEntry } from "./support.ts";

/** The second option. */
export interface SortOptions {
  readonly caseSensitive: boolean;
  readonly natural: boolean;
  readonly allowLineSeparatedGroups: boolean;
  readonly overrides: readonly { readonly path: Path; readonly order: readonly string[] }[];
}

type KeyComparator = (a: string, b: string) => number;

/** Reports keys that are out of order, and sorts their map. */
export const sortKeys: Rule<["asc" | "desc", SortOptions]> = {
  meta: {
    type: "suggestion",
    docs: { description: "Require the keys of a map to be in order", recommended: false },
    fixable: "code",
    schema: [
      { enum: ["asc", "desc"] },
      {
        type: "object",
        properties: {
          caseSensitive: { type: "boolean" },
          natural: { type: "boolean" },
          allowLineSeparatedGroups: { type: "boolean" },
          overrides: {
            type: "array",
            items: {
              type: "object",
              properties: {
                path: { type: "array", items: { type: ["string", "integer"] } },
                order: { type: "array", items: { type: "string" } },
              },
              required: ["path", "order"],
              additionalProperties: false,
            },
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [
      "asc",
      { caseSensitive: true, natural: false, allowLineSeparatedGroups: false, overrides: [] },
    ],
    messages: { order: "`{{key}}` should come before `{{previous}}`." },
  },
  create(context) {
    const {
      source,
      options: [direction, settings],
    } = context;
    const usual = comparator(direction, settings);
    const fences = fencesIn(source);
    const { isWhole } = source;
    const isProjectFile = context.fileName.split(/[\\/]/).at(-1) === PROJECT_FILE_NAME;
    const check = (map: BlockMapNode | InlineMapNode): void => {
      // A project file's `schemas` must not be sorted, because the first glob that matches wins.
      if (isProjectFile && source.getPath(map).join() === "schemas") return;
      const path = settings.overrides.length > 0 ? source.getPath(map) : [];
      const given = settings.overrides.find((override) => matches(override.path, path))?.order;
      const byKey = given ? givenFirst(given, usual) : usual;
      const entries: readonly AnyEntry[] = map.entries;
      const groups = groupsOf(entries, settings);
      const compare = (a: number, b: number): number =>
        groups[a]! - groups[b]! || byKey(entries[a]!.key, entries[b]!.key);
      const misplaced = [...entries.keys()].filter((at) => at > 0 && compare(at - 1, at) > 0);
      if (misplaced.length === 0) return;
      const [start, end] = source.getRange(map);
      const isFenced = Positions.positionAt(fences, start).line !== Positions.positionAt(fences, end).line;
      for (const at of misplaced) {
        context.report({
          range: keyRange(source, entries[at]!),
          messageId: "order",
          data: { key: brief(entries[at]!.key), previous: brief(entries[at - 1]!.key) },
          // The first report's fix sorts the whole map.
          fix:
            at === misplaced[0] && !isFenced && isWhole
              ? reorderText(source.ast, source.spanOf(map), [...entries.keys()].sort(compare))
              : undefined,
        });
      }
    };
    return { BlockMap: check, InlineMap: check };
  },
};

/**
 * The offsets that start the stretches of a file between its disable comments. Sorting across one would
 * take entries out of its reach, and ESLint would then delete it as unused.
 */
function fencesIn(source: LintedFile): number[] {
  const fences = source.directives.filter(
    ({ type, rules }) =>
      type !== "setting" &&
      (!type.endsWith("-line") || rules.length === 0 || rules.some((rule) => rule.endsWith("sort-keys"))),
  );
  return [0, ...fences.map(({ range }) => range[0])];
}

function comparator(direction: "asc" | "desc", { caseSensitive, natural }: SortOptions): KeyComparator {
  const base: KeyComparator = natural ? naturalCompare : (a, b) => (a < b ? -1 : a > b ? 1 : 0);
  const sign = direction === "asc" ? 1 : -1;
  return (a, b) => sign * (caseSensitive ? base(a, b) : base(a.toLowerCase(), b.toLowerCase()));
}

function givenFirst(order: readonly string[], otherwise: KeyComparator): KeyComparator {
  const rank = (key: string): number => (order.includes(key) ? order.indexOf(key) : order.length);
  return (a, b) => rank(a) - rank(b) || otherwise(a, b);
}

function matches(pattern: Path, path: Path): boolean {
  return (
    pattern.length === path.length &&
    pattern.every((step, at) => step === "*" || String(step) === String(path[at]))
  );
}

/** The number of each entry's group. */
function groupsOf(entries: readonly AnyEntry[], { allowLineSeparatedGroups }: SortOptions): number[] {
  let group = 0;
  return entries.map((entry) =>
    allowLineSeparatedGroups && "leading" in entry && entry.leading.some(({ type }) => type === "EmptyLine")
      ? ++group
      : group,
  );
}
