import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import nice, { type NiceRule } from "@nice-data/eslint-plugin";
import * as prettier from "prettier";
import { expect, test } from "vitest";
import { ROOT } from "../../tools/scripts/workspace.ts";
import { blocksOf, PAGES, readPage } from "./pages.ts";

const RULES = Object.entries(nice.rules as Record<string, Required<NiceRule>>);

function ruleTable(recommended: boolean): string {
  const rows = RULES.filter(([, { meta }]) => meta.docs!.recommended === recommended).map(
    ([name, { meta }]) => {
      const help = [meta.fixable && "fix", meta.hasSuggestions && "suggestions"].filter(Boolean).join(", ");
      return `| [${name}](${name}.md) | ${meta.docs!.description!.replaceAll("|", "\\|")} | ${help} |`;
    },
  );
  return ["| Rule | Purpose | Offers |", "| - | - | - |", ...rows].join("\n");
}

test("the table of rules is up to date", async () => {
  const page = [
    "<!-- Generated from the rules by `pnpm snapshots`. -->",
    "# Rules",
    "They run in [ESLint](../eslint.md), where each is named `nice/<rule>`, in [`nice-data lint`](../lint.md) and in [editors](../editors.md).",
    "## Recommended",
    ruleTable(true),
    "## Opt-in",
    ruleTable(false),
  ].join("\n\n");
  await expect(await prettier.format(page, { parser: "markdown" })).toMatchFileSnapshot(
    join(ROOT, "docs/rules/README.md"),
  );
});

test.each(RULES)("%s has a page with an example", (name) => {
  expect(blocksOf(readPage(`docs/rules/${name}.md`)).map(({ tag }) => tag)).toContain("correct");
});

test("the errors page lists exactly the codes that there are", () => {
  const unions = readPage("packages/cst/api.txt")
    .match(/type (?:Error|Fault)Code = .*/g)!
    .join("");
  const listed = readPage("docs/errors.md").match(/(?<=^\| `)[a-z-]+(?=`)/gm)!;
  expect(listed.sort()).toEqual(unions.match(/(?<=")[a-z-]+(?=")/g)!.sort());
});

test("the README links to every page of docs/", () => {
  const readme = readPage("README.md");
  expect(readdirSync(join(ROOT, "docs")).filter((name) => !readme.includes(`](docs/${name}`))).toEqual([]);
});

function anchorsOf(page: string): string[] {
  return (readPage(page).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const broken = (readPage(page).match(/(?<=\]\()(?!https:)[^)]+/g) ?? []).filter((link) => {
    const [file, anchor] = link.split("#");
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});
