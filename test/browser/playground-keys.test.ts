// The playground from the keyboard: what is typed is what stays.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { ROOT } from "../../tools/scripts/workspace.ts";
import { editor, expectText, linkTo, press, replaceNice, textOf, visit } from "./playground.ts";

const CASES = JSON.parse(readFileSync(join(ROOT, "fixtures/typing.json"), "utf8")) as {
  name: string;
  start?: string;
  text: string;
}[];
const SUGGESTING_MS = 250;

const textOrMap = (key: string) => ({ type: ["string", "object"], properties: { [key]: {} } });
const WORKFLOW = JSON.stringify({
  properties: {
    on: { enum: ["push", "pull_request"] },
    concurrency: textOrMap("cancel-in-progress"),
    jobs: { additionalProperties: { properties: { container: textOrMap("image") } } },
  },
});

async function typeAtEnd(nice: string, keys = ""): Promise<Page> {
  const page = await visit(linkTo({ nice, schema: WORKFLOW }));
  await editor(page, "Nice").press("Control+End");
  await page.keyboard.type(keys);
  return page;
}

/** Types no indentation: Enter must give it, and Backspace takes a level away. */
async function typeLines(page: Page, text: string): Promise<void> {
  const depthOf = (line: string): number => /^ */.exec(line)![0].length / 2;
  for (const [at, line] of text.split("\n").entries()) {
    if (at > 0) await page.keyboard.press("Enter", { delay: 20 });
    const given = depthOf((await textOf(page, "Nice")).split("\n").at(-1)!);
    for (let depth = given; depth > depthOf(line); depth--) await page.keyboard.press("Backspace");
    await page.keyboard.type(line.trimStart());
    await page.waitForTimeout(SUGGESTING_MS);
  }
}

test.each(CASES)("typing $name gives that text", async ({ start = "", text }) => {
  const page = await typeAtEnd(start);
  await typeLines(page, text);
  await expectText(page, "Nice").toBe(start + text);
});

test.each([
  [["Enter"], "on: pus\n"],
  [["ArrowDown", "Enter"], "on: push"],
  [["Tab"], "on: push"],
])("%j with suggestions open gives %j", async (keys, expected) => {
  const start = "# $schema: ./github-workflow.json\n";
  const page = await typeAtEnd(start, "on: pus");
  await page.getByRole("option", { name: "push" }).waitFor();
  for (const key of keys) await page.keyboard.press(key);
  await expectText(page, "Nice").toBe(start + expected);
});

test("Enter indents as the text does, and leaves no space after a key", async () => {
  const page = await typeAtEnd("a:\n\tb: 1", "\nwith: \nc: | d \n");
  await expectText(page, "Nice").toBe("a:\n\tb: 1\n\twith:\n\t\tc: | d \n\t\t");
});

test("Tab indents, and Escape and then Tab leaves the editor", async () => {
  const page = await typeAtEnd("a: 1\n");
  for (const key of ["Tab", "Tab", "Shift+Tab"]) await page.keyboard.press(key);
  await expectText(page, "Nice").toBe("a: 1\n  ");
  await page.getByText("press Escape and then Tab").waitFor();
  for (const key of ["Escape", "Tab"]) await page.keyboard.press(key);
  expect(await page.locator("#nice :focus").count()).toBe(0);
  await expectText(page, "Nice").toBe("a: 1\n  ");
});

test("arrow keys reach every example, and Undo leads back past them all", async () => {
  const page = await visit();
  await replaceNice(page, "mine: 1\n");
  for (const text of ["billing", "habits", "toolbelt", "pull_request"]) {
    await page.getByLabel("Load an example").press("ArrowDown");
    await expectText(page, "Nice").toContain(text);
    await page.waitForTimeout(SUGGESTING_MS);
  }
  await press(page, "Undo");
  await expectText(page, "Nice").toBe("mine: 1\n");
});

test("a schema's descriptions are only ever text", async () => {
  const description = "Mind <b>this</b> ![a](a.png) [run](command:run)";
  const schema = JSON.stringify({ properties: { port: { description, markdownDescription: description } } });
  const page = await visit(linkTo({ nice: "port: 80\n", schema }));
  await page.locator("#nice").getByText("port").hover();
  await page.locator(".hover", { hasText: "Mind" }).waitFor();
  expect(await page.locator(".hover :is(b, img, a)").count()).toBe(0);
});
