// Serves the built playground, and uses it in Chromium as a person would.
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import type { BrowserContextOptions, Page } from "playwright-core";
import { preview } from "vite";
import { afterAll, expect, onTestFinished } from "vitest";
import { ROOT } from "../../tools/scripts/workspace.ts";
import { launchChromium } from "../support/chromium.ts";

const PATIENT = { timeout: 30_000 };
const server = await preview({
  root: join(ROOT, "playground"),
  configFile: false,
  base: "/sub/",
  preview: { host: "127.0.0.1", port: 0 },
});

/** The page's address. */
export const HOME = server.resolvedUrls!.local[0]!;
const browser = await launchChromium();
afterAll(async () => {
  await browser.close();
  await server.close();
});

/** Opens the page. The test fails if the page logs an error or asks another host for anything. */
export async function visit(url = HOME, options: BrowserContextOptions = {}): Promise<Page> {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  const trouble: string[] = [];
  page.on("pageerror", ({ message }) => trouble.push(message));
  page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
  page.on("request", (request) => request.url().startsWith(HOME) || trouble.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });
  await page.goto(url);
  await page.locator("#problems li").first().waitFor();
  return page;
}

/** The editor with this label. */
export const editor = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });

/** Clicks a button. */
export const press = (page: Page, name: string) => page.getByRole("button", { name }).first().click();

/** Clicks a tab. */
export const openTab = (page: Page, name: string) => page.getByRole("tab", { name, exact: true }).click();

/** The text of an editor. */
export const textOf = async (page: Page, name: string): Promise<string> =>
  (await editor(page, name).locator(".cm-line").allTextContents()).join("\n");

/** Waits for an editor's text to be as expected. */
export const expectText = (page: Page, name: string) => expect.poll(() => textOf(page, name), PATIENT);

/** Waits for the line that names the schema to be as expected. */
export const expectSchema = (page: Page) =>
  expect.poll(() => page.locator("#active-schema span").textContent(), PATIENT);

/** Pastes at an editor's cursor. */
export async function paste(page: Page, name: string, text: string): Promise<void> {
  await page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(text)})`);
  await editor(page, name).focus();
  await page.keyboard.press("Control+v");
}

/** Pastes over all of the Nice text. */
export async function replaceNice(page: Page, text: string): Promise<void> {
  await editor(page, "Nice").press("Control+a");
  await paste(page, "Nice", text);
}

/** A link with only the fields that every version of the page has written. */
export function linkTo(
  fields: Partial<Record<"nice" | "schema" | "tab" | "path" | "value", string>>,
): string {
  const state = { nice: "", schema: "", tab: "json", path: "", value: "", ...fields };
  return `${HOME}#1.${deflateSync(JSON.stringify(state)).toString("base64url")}`;
}
