// The playground as a whole.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { ROOT } from "../../tools/scripts/workspace.ts";
import { screenshot } from "../support/chromium.ts";
import { editor, expectText, HOME, openTab, paste, press, replaceNice, textOf, visit } from "./playground.ts";

test("paste YAML, make a fault, take the fix, share the link, open it again", async () => {
  const page = await visit();
  await expectText(page, "JSON").toContain('"country": "no"');
  await screenshot(page, "playground-start");
  await openTab(page, "YAML");
  await expectText(page, "YAML").toContain("name: billing");
  await paste(page, "YAML", "# Why.\nmode: 0x10\nsteps:\n  - run: <img src=x onerror=alert(1)>\n");
  const converted = "# Why.\nmode: 16\nsteps:\n  -\n    run: <img src=x onerror=alert(1)>\n";
  await expectText(page, "Nice").toBe(converted);
  await page.getByText("was rewritten as").waitFor();

  await editor(page, "Nice").press("Control+End");
  await page.keyboard.type("port:80");
  await page.getByRole("button", { name: "Put a space" }).waitFor();
  await screenshot(page, "playground-fault");
  await press(page, "Put a space");
  await press(page, "Format");
  await expectText(page, "Nice").toBe(`${converted}port: 80\n`);
  await expectText(page, "YAML").toContain("port: 80");

  await press(page, "Share");
  await page.getByText("The link is copied").waitFor();
  const again = await visit(await page.evaluate<string>("navigator.clipboard.readText()"));
  await expectText(again, "Nice").toBe(`${converted}port: 80\n`);
  await expectText(again, "YAML").toContain("<img");
  // CodeMirror puts an empty image of its own beside a placeholder.
  expect(await again.locator("main img:not(.cm-widgetBuffer)").count()).toBe(0);
});

test("the editor follows the schema, with completion and hover", async () => {
  const page = await visit(HOME, { colorScheme: "dark" });
  await editor(page, "Nice").press("Control+End");
  await page.keyboard.type("  t");
  await page.getByRole("option", { name: "tls" }).waitFor();
  await page.keyboard.press("ArrowDown");
  await page.locator("#nice").getByText("Refuse connections").waitFor();
  await screenshot(page, "playground-dark-completion");
  await page.getByRole("option", { name: "tls" }).click();
  await page.getByRole("option", { name: "false" }).click();
  await expectText(page, "Nice").toMatch(/\n {2}tls: false$/);
  await page.locator("#nice").getByText("working day").hover();
  await page.getByText("always text").waitFor();
  await screenshot(page, "playground-dark-hover");

  await openTab(page, "Schema");
  await editor(page, "JSON Schema").press("Control+a");
  await paste(page, "JSON Schema", '{ "required": ["owner"] }');
  await page.locator("#problems", { hasText: "owner" }).waitFor();
});

test("the tree and the edit, from the keyboard", async () => {
  const page = await visit();
  await page.getByRole("tab", { name: "JSON" }).focus();
  for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "Tab", "ArrowDown", "ArrowDown", "ArrowDown"])
    await page.keyboard.press(key);
  await screenshot(page, "playground-tree");
  await editor(page, "Nice").focus();
  await page.keyboard.type("name: pay");
  await expectText(page, "Nice").toContain("comments.\nname: pay\nversion");

  await page.getByLabel("Load an example").selectOption("An edit that keeps the layout");
  await page.locator(".diff .added", { hasText: "- { version: 0.9.0, lts: no }" }).waitFor();
  await screenshot(page, "playground-edit");
  await page.getByLabel("Value").press("Enter");
  await expectText(page, "Nice").toMatch(/lts: yes }\n\n {2}- { version: 0.9.0, lts: no }\n$/);
  await press(page, "Undo");
  await expectText(page, "Nice").toContain("name: pay");
});

test("a change to the JSON keeps the comments", async () => {
  const page = await visit();
  await replaceNice(page, "# Why.\nup: yes\nn: 1\n");
  await expectText(page, "JSON").toContain('"n": 1');
  await editor(page, "JSON").getByText("1").click();
  await page.keyboard.press("End");
  await page.keyboard.type("5");
  await expectText(page, "Nice").toBe("# Why.\nup: yes\nn: 15\n");
});

test("a bad link or a bad file gets a message, and loses nothing", async () => {
  const page = await visit(`${HOME}#1.cut`);
  await page.getByText("This link cannot be read").waitFor();
  await replaceNice(page, "mine: 1\n");
  await press(page, "Dismiss");
  await page.evaluate('location.hash = "#%zz"');
  await page.getByText("This link cannot be read").waitFor();

  const open = (name: string, buffer: Buffer) =>
    page.locator("#file").setInputFiles({ name, buffer, mimeType: "text/plain" });
  await open("old.yaml", Buffer.from("a: café\n", "latin1"));
  await page.getByText("old.yaml was not opened").waitFor();
  await open("bad.toml", Buffer.from("a = = 1\n"));
  await page.getByText("This cannot be converted").waitFor();
  await openTab(page, "JSON");
  await openTab(page, "TOML");
  expect([await textOf(page, "Nice"), await textOf(page, "TOML")]).toEqual(["mine: 1\n", "a = = 1\n"]);

  const dataTransfer = await page.evaluateHandle(
    '{ const data = new DataTransfer(); data.items.add(new File(["b = 2"], "good.toml")); data }',
  );
  await editor(page, "TOML").dispatchEvent("drop", { dataTransfer });
  await expectText(page, "Nice").toBe("b: 2\n");
});

test("it fits a phone", async () => {
  const page = await visit(HOME, { viewport: { width: 375, height: 700 } });
  await page.getByLabel("Load an example").selectOption("Habits from YAML");
  await page.getByRole("button", { name: "Remove the quotes" }).waitFor();
  await screenshot(page, "playground-phone");
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(375);
  await page.getByLabel("Load an example").selectOption("An edit that keeps the layout");
  await page.locator(".diff .added").last().waitFor();
  await page.locator(".diff").scrollIntoViewIfNeeded();
  await screenshot(page, "playground-phone-edit");
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(375);
});

test("all of it is at most 500 kB gzipped", () => {
  const files = readdirSync(join(ROOT, "playground/dist"), { recursive: true, withFileTypes: true }).filter(
    (entry) => entry.isFile(),
  );
  const sizes = files.map(({ parentPath, name }) => gzipSync(readFileSync(join(parentPath, name))).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(500_000);
});
