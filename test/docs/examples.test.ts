// Runs the examples of each page, and requires the page to show what they really give.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../tools/scripts/workspace.ts";
import { Folder } from "../support/folder.ts";
import { blocksOf, PAGES, readPage, type Block } from "./pages.ts";
import { runBlock } from "./run-block.ts";

/** Without the trailing whitespace that a page cannot show. */
function tidy(output: string): string {
  return `${output.replace(/ +$/gm, "").trimEnd()}\n`;
}

test.each(PAGES.filter((page) => blocksOf(readPage(page)).length > 0))("%s", async (page) => {
  const folder = new Folder({
    "package.json": '{ "type": "module" }',
    "nice.tmLanguage.json": readPage("editors/vscode/syntaxes/nice.tmLanguage.json"),
  });
  symlinkSync(join(ROOT, "test/node_modules"), join(folder.path, "node_modules"));
  let markdown = readPage(page);
  const blocks = blocksOf(markdown);
  const outputs: [Block, string][] = [];
  for (let block = blocks.shift(); block; block = blocks.shift()) {
    const output = await runBlock(block, page, folder);
    const shownIn =
      block.lang === "console" ? block : blocks[0]?.tag === "output" ? blocks.shift() : undefined;
    expect(Boolean(shownIn), `Output, and a block to show it, must go together:\n${block.text}`).toBe(
      Boolean(output),
    );
    if (shownIn) outputs.push([shownIn, output!]);
  }
  for (const [{ start, text }, output] of outputs.reverse())
    markdown = markdown.slice(0, start) + tidy(output) + markdown.slice(start + text.length);
  await expect(markdown).toMatchFileSnapshot(join(ROOT, page));
});
