import { expect, test } from "vitest";
import { screenshot } from "../support/chromium.ts";
import { Folder } from "../support/folder.ts";
import { PATIENT, VsCode } from "../support/vscode.ts";

const SCHEMA = {
  properties: {
    name: { type: "string" },
    replicas: { type: "integer" },
    database: {
      properties: {
        pool: { type: "integer" },
        host: { type: "string", description: "Where the primary listens." },
        mode: { enum: ["primary", "replica"], description: "Whether this service may write." },
        tls: { type: "boolean", description: "Refuse connections without TLS." },
      },
    },
  },
};

const APP = `# $schema: ./app.schema.json
name: billing
replicas: three
ports: [ 8080, 8443 ]
timeout: 30 # seconds
motd:
  | Invoices go out on the first
  + working day of each month.
database:
  # Each replica opens this many.
  pool: 12
`;

test("faults, completion, the two commands, and Markdown", async () => {
  const project = new Folder({
    "app.nice": APP,
    "app.schema.json": JSON.stringify(SCHEMA),
    "ci.yaml": "on: push # or by hand\n",
    "notes.md": "# Notes\n\n```nice\nport: 80\nmotd: | Hello\n```\n",
    "windows.nice": "a:   [1,2]\r\n",
    ".editorconfig": "[*]\nindent_size = 2\n",
  });
  const code = await VsCode.start(project, "app.nice");
  const { page } = code;
  const { keyboard } = page;

  await expect.poll(() => page.locator(".squiggly-error").count(), PATIENT).toBe(2);
  await page.locator(".view-line", { hasText: "pool" }).click();
  await keyboard.press("Control+b");
  await keyboard.press("Control+End");
  await keyboard.type("  ");
  await keyboard.press("Control+Space");
  await page.locator(".suggest-widget .monaco-list-row", { hasText: "tls" }).waitFor();
  await keyboard.press("Control+Space");
  await page.locator(".suggest-details", { hasText: "primary listens" }).waitFor();
  await screenshot(page, "vscode-completion");
  await page.locator(".suggest-widget .monaco-list-row", { hasText: "mode" }).click();
  await keyboard.press("Control+Space");
  await page.locator(".suggest-widget .monaco-list-row", { hasText: "replica" }).click();
  await code.shows("mode: replica");

  await keyboard.type("\n# one\n# two");
  await page.locator(".view-line", { hasText: "working day" }).click();
  await keyboard.press("End");
  await keyboard.type("\n+ Or so.");
  await page.getByText("Invoices go out").hover();
  await page.locator(".monaco-hover", { hasText: "always text" }).waitFor();
  await screenshot(page, "vscode-hover");

  await page.getByText("# seconds").click();
  await keyboard.press("End");
  await keyboard.press("Control+.");
  await page.locator(".action-widget", { hasText: "Move the comment" }).waitFor();
  await screenshot(page, "vscode-fix");
  await keyboard.press("Enter");
  await expect.poll(() => page.locator(".view-line", { hasText: "30 # seconds" }).count(), PATIENT).toBe(0);

  await keyboard.press("Control+Home");
  await keyboard.press("ArrowDown");
  await page.evaluate('navigator.clipboard.writeText(\'"owner": {"team": "no"},\')');
  await code.command("Paste as Nice");
  await code.shows("team");
  await code.saves(
    "app.nice",
    `${APP}  mode: replica\n  # one\n  # two\n`
      .replace("name", "owner:\n  team: | no\nname")
      .replace("timeout: 30 # seconds", "# seconds\ntimeout: 30")
      .replace("month.", "month.\n  + Or so."),
  );

  await code.open("windows.nice");
  await page.locator(".squiggly-error").first().waitFor();
  await code.command("Format Document");
  await code.shows("[ 1, 2 ]");
  await code.saves("windows.nice", "a: [ 1, 2 ]\n");

  await code.open("ci.yaml");
  await code.command("Convert to Nice");
  await page.locator(".tab.active.dirty", { hasText: "ci.nice" }).waitFor();
  await screenshot(page, "vscode-convert");
  await keyboard.press("Control+s");
  // After its first save, a file gets a new editor. That takes the focus, which would close the list of files.
  await code.isEditing("ci.nice");
  await code.holds("ci.nice", "# or by hand\non: push\n");

  await code.open("notes.md");
  // A line with no colours is one piece.
  const pieces = page.locator(".view-line", { hasText: "port" }).locator("span > span");
  await expect.poll(() => pieces.count(), PATIENT).toBeGreaterThan(2);
  await screenshot(page, "vscode-markdown");
});
