import { join } from "node:path";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/chromium.ts";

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
  const browser = await launchChromium();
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
