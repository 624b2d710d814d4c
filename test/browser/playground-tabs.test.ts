// The playground's tabs: they follow the schema, and never lose or change the user's text.
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { screenshot } from "../support/chromium.ts";
import {
  editor,
  expectSchema,
  expectText,
  linkTo,
  openTab,
  paste,
  press,
  replaceNice,
  textOf,
  visit,
} from "./playground.ts";

async function append(page: Page, name: string, keys: string): Promise<void> {
  await editor(page, name).press("Control+End");
  await page.keyboard.type(keys);
}

test("typing in a faded tab leaves the newer Nice text, until the user chooses", async () => {
  const page = await visit(linkTo({ nice: "a: 1\n", tab: "toml" }));
  await expectText(page, "TOML").toBe("a = 1\n");
  await append(page, "Nice", "mine: null\n");
  await page.getByText("is out of date").waitFor();
  await append(page, "TOML", "#");
  await page.getByText("has changes that this TOML lacks").waitFor();
  await screenshot(page, "playground-stale");
  expect(await textOf(page, "Nice")).toBe("a: 1\nmine: null\n");
  await press(page, "Replace the Nice text");
  await expectText(page, "Nice").not.toContain("mine");
  await press(page, "Undo");
  await expectText(page, "Nice").toBe("a: 1\nmine: null\n");
});

test("a draft that is mended later leaves the newer Nice text", async () => {
  const page = await visit(linkTo({ nice: "a: 1\n", tab: "toml" }));
  await expectText(page, "TOML").toBe("a = 1\n");
  await append(page, "TOML", "b = ");
  await page.getByText("This cannot be converted").waitFor();
  await append(page, "Nice", "mine: 2\n");
  await append(page, "TOML", "3");
  await page.getByText("has changes that this TOML lacks").waitFor();
  await press(page, "Discard this text");
  await expectText(page, "TOML").toBe("a = 1\nmine = 2\n");
});

test("Edit writes what is typed", async () => {
  const page = await visit(linkTo({ nice: "a: 1\n", tab: "edit", path: "a", value: "x" }));
  for (const [form, typed, written] of [
    ["Typed", "1.20", " 1.20"],
    ["Typed", "12345678901234567890", " 12345678901234567890"],
    ["JSON", "[1.20, 12345678901234567890]", " [ 1.20, 12345678901234567890 ]"],
    ["String", "no", " | no"],
  ] as const) {
    await page.locator(".form select").selectOption(form);
    await page.getByLabel("Value").fill(typed);
    await page.keyboard.press("Enter");
    await expectText(page, "Nice").toBe(`a:${written}\n`);
  }
  await expectText(page, "Nice").toBe("a: | no\n");
});

test.each([
  ['{ "b": "c" }', "b: c"],
  ["no", "a: | no"],
  ["Europe/Oslo", "a: Europe/Oslo"],
])("a link that names no form for the value %s opens whole", async (value, added) => {
  const schema = '{ "required": ["owner"] }';
  const page = await visit(linkTo({ nice: "a: 1\n", schema, tab: "edit", path: "a", value }));
  await page.locator(".diff .added", { hasText: added }).waitFor();
  expect(await page.getByLabel("Value").inputValue()).toBe(value);
  await page.locator("#problems", { hasText: "owner" }).waitFor();
});

test("the tabs follow the schema, and an example's schema goes with the example", async () => {
  const page = await visit();
  await expectText(page, "JSON").toContain('"version": "1.10"');
  await expectSchema(page).toBe("Schema: the example's");
  await replaceNice(page, "version: 1.10\nports: none\n");
  await expectSchema(page).toBe("No schema");
  await expectText(page, "JSON").toBe('{\n  "version": 1.10,\n  "ports": "none"\n}\n');
  await page.getByText("No problems.").waitFor();
  await page.keyboard.press("Control+z");
  await expectSchema(page).toBe("Schema: the example's");
  await paste(page, "JSON", '{ "ports": "none" }');
  await expectSchema(page).toBe("No schema");
  await press(page, "Undo");
  await expectText(page, "JSON").toContain('"version": "1.10"');
});

test("a change to the JSON respells nothing else", async () => {
  const nice =
    "# $schema: conf/s.json\nv: 1.10\nup: no\nl:\n  # Why.\n  - 0x10\ns:\n  | a\n  + b\ne:\nn: 1.1\n";
  const schema = '{ "properties": { "v": { "type": "string" }, "up": { "type": "boolean" } } }';
  const page = await visit(linkTo({ nice, schema }));
  await expectText(page, "JSON").toContain('"up": false');
  await expectSchema(page).toBe("Schema: your own, in place of conf/s.json");
  await editor(page, "JSON").press("Control+End");
  for (const key of ["ArrowUp", "ArrowUp", "End", "0"]) await page.keyboard.press(key);
  await expectText(page, "Nice").toBe(nice.replace("n: 1.1", "n: 1.10"));
});

test("a pasted file replaces a tab's text each time, unless room was made for it", async () => {
  const page = await visit();
  await openTab(page, "Schema");
  for (const key of ["first", "second"]) {
    await paste(page, "JSON Schema", `{ "required": ["${key}"] }`);
    await expectText(page, "JSON Schema").toBe(`{ "required": ["${key}"] }`);
    await page.locator("#problems", { hasText: key }).waitFor();
  }
  await openTab(page, "YAML");
  for (const text of ["a: 1\n", "b: 2\n"]) {
    await paste(page, "YAML", text);
    await expectText(page, "Nice").toBe(text);
  }
  await append(page, "YAML", "\n");
  await paste(page, "YAML", "c: 3\n");
  await expectText(page, "Nice").toBe("b: 2\n\nc: 3\n");
  await expectSchema(page).toBe("Schema: your own");
});
