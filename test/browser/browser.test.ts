import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";

function findChromium(): string {
  const candidates = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!found) throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM to its executable.");
  return found;
}

test("cst, core, format and the Prettier plugin run in Chromium", async () => {
  // For the browser, an import of a Node module fails the build.
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, "page.ts")],
    platform: "browser",
    bundle: true,
    minify: true,
    globalName: "bundled",
    write: false,
  });
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-quic"] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0]!.text });

  expect(await page.evaluate("bundled.run()")).toEqual({
    prettier: "a: [ 1, 2 ]\n",
    markdown: "```nice\na: 1\n```\n",
    format: "a:\n  - 日本語\n  - 日本語\n",
    edit: "# kept\nport: 8080\n",
    stringify: "country: | no\n",
    decode: { on: true },
    stream: { name: "é" },
    latin1: "invalid-encoding",
  });
});
