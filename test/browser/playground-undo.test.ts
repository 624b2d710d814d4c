// Undoing, pasting and opening in the playground: none of them loses or misreads the user's text.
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

async function keys(page: Page, name: string, ...pressed: string[]): Promise<void> {
  for (const key of pressed) await editor(page, name).press(key);
}

const openFile = (page: Page, name: string, text: string) =>
  page.locator("#file").setInputFiles({ name, buffer: Buffer.from(text), mimeType: "text/plain" });

test.each(["JSON", "YAML", "TOML"])("in %s, only the user's own edits can be undone", async (name) => {
  const page = await visit(linkTo({ nice: "tls: no\n", tab: name.toLowerCase() }));
  await expectText(page, name).toContain("tls");
  await keys(page, "Nice", "Control+z", "Control+End");
  await page.keyboard.insertText("mine: 2\n");
  await expectText(page, name).toMatch(/mine\W+2/);
  const shown = await textOf(page, name);
  await keys(page, name, "Control+z", "Control+z");
  expect(await textOf(page, name)).toBe(shown);
  await keys(page, name, "Control+Home", "ArrowDown", ...(name === "JSON" ? ["ArrowDown"] : []), "End", "5");
  await expectText(page, "Nice").toBe("tls: no\nmine: 25\n");
  await keys(page, name, "Control+z", "Control+z");
  await expectText(page, "Nice").toBe("tls: no\nmine: 2\n");
});

test("a file that opens in an unused tab cannot be undone to nothing", async () => {
  const page = await visit();
  await openFile(page, "a.yaml", "a: 1\n");
  await expectText(page, "Nice").toBe("a: 1\n");
  await keys(page, "YAML", "Control+z");
  expect(await textOf(page, "YAML")).toBe("a: 1\n");
});

test("a line that is cut from a tab is moved, and replaces nothing", async () => {
  const page = await visit(linkTo({ nice: "a: 1\nb: 2\nc: 3\n", tab: "yaml" }));
  await expectText(page, "YAML").toContain("c: 3");
  await keys(page, "YAML", "Control+Home", "Shift+ArrowDown", "Control+x", "ArrowDown", "Control+v");
  await expectText(page, "Nice").toBe("b: 2\na: 1\nc: 3\n");
});

test.each([
  ['{\n"a": \n}', '{\n"a": {}\n}'],
  ['{\n"enum": [\n]}', '{\n"enum": [{}\n]}'],
  ['{\n"enum": ["}",\n]}', '{\n"enum": ["}",{}\n]}'],
  ['{\n"enum": [1],\n"a": 1}', "{}"],
])("pasting at the end of the second line of the schema %j gives %j", async (schema, expected) => {
  const page = await visit(linkTo({ nice: "a: 1\n", schema, tab: "schema" }));
  await keys(page, "JSON Schema", "Control+Home", "ArrowDown", "End");
  await paste(page, "JSON Schema", "{}");
  await expectText(page, "JSON Schema").toBe(expected);
});

test("a pasted schema says what it replaced, with a way back", async () => {
  const page = await visit(linkTo({ nice: "a: 1\n", schema: '{ "title": "Mine" }' }));
  await openTab(page, "Schema");
  await paste(page, "JSON Schema", "{}");
  await page.getByText("The pasted text is now the schema.").waitFor();
  await press(page, "Undo");
  await expectText(page, "JSON Schema").toBe('{ "title": "Mine" }');
});

test("a carriage return in mid-line is refused, and changed line ends are told of", async () => {
  const page = await visit(linkTo({ nice: "mine: 1\n" }));
  await openFile(page, "odd.nice", "\ufeffa: x\rb: y\nc: 1\n");
  await page.getByText("odd.nice was not opened: line 1 has a carriage return").waitFor();
  await screenshot(page, "playground-carriage-return");
  await paste(page, "Nice", "a: 1\nb: x\rc: y\n");
  await page.getByText("The text was not pasted: line 2 has a carriage return").waitFor();
  expect(await textOf(page, "Nice")).toBe("mine: 1\n");
  await openFile(page, "windows.nice", "a: 1\r\nb: 2\r\n");
  await page.getByText("Its line ends are now line feeds.").waitFor();
  await expectText(page, "Nice").toBe("a: 1\nb: 2\n");
});

test("an example's schema follows its example through undo and redo", async () => {
  const page = await visit();
  await replaceNice(page, "ports: hello\n");
  await expectSchema(page).toBe("No schema");
  await keys(page, "Nice", "Control+z");
  await expectSchema(page).toBe("Schema: the example's");
  await keys(page, "Nice", "Control+y");
  await expectSchema(page).toBe("No schema");
  expect(await textOf(page, "Nice")).toBe("ports: hello\n");
});

test("undoing the choice of an example brings the user's own schema back", async () => {
  const page = await visit(linkTo({ nice: "ports: hello\n", schema: '{ "type": "object" }' }));
  await page.getByLabel("Load an example").selectOption("A service's config");
  await expectSchema(page).toBe("Schema: the example's");
  await keys(page, "Nice", "Control+z");
  await expectSchema(page).toBe("Schema: your own");
  expect(await textOf(page, "Nice")).toBe("ports: hello\n");
});

test("a character of two units is replaced whole, so the cursor is never inside one", async () => {
  const page = await visit(linkTo({ nice: "a: 😀" }));
  await keys(page, "Nice", "Control+End");
  await openFile(page, "b.nice", "a: 🨀");
  await expectText(page, "Nice").toBe("a: 🨀");
  await keys(page, "Nice", "x");
  await expectText(page, "Nice").toBe("a: 🨀x");
});
