// The packed extension in real VS Code. NICE_CODE_SERVER is the folder of `install-code-server.sh`.
import { spawn } from "node:child_process";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../tools/scripts/workspace.ts";
import { launchChromium, screenshot } from "../support/chromium.ts";
import { Folder } from "../support/folder.ts";

const PATIENT = { timeout: 60_000 };

const SETTINGS = {
  "extensions.autoCheckUpdates": false,
  "json.schemaDownload.enable": false,
  "workbench.startupEditor": "none",
  "workbench.colorTheme": process.env.NICE_THEME ?? "Default Light Modern",
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
};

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

async function startVsCode(project: Folder): Promise<Page> {
  const home = new Folder({
    "data/User/settings.json": JSON.stringify(SETTINGS),
    "config.yaml": "auth: none\n",
  });
  const entry = join(process.env.NICE_CODE_SERVER!, "node_modules/code-server/out/node/entry.js");
  const args = [
    entry,
    "--config",
    "config.yaml",
    "--user-data-dir",
    join(home.path, "data"),
    "--extensions-dir",
    join(home.path, "extensions"),
  ];
  const env = { ...process.env, EXTENSIONS_GALLERY: "{}" };
  home.succeed(
    process.execPath,
    [...args, "--install-extension", join(ROOT, "editors/vscode/nice-data.vsix")],
    { env },
  );
  const flags =
    "--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-workspace-trust --disable-proxy";
  const server = spawn(process.execPath, [...args, ...flags.split(" ")], {
    cwd: home.path,
    env,
    detached: true,
  });
  onTestFinished(() => void process.kill(-server.pid!, "SIGKILL"));
  let log = "";
  server.stdout.on("data", (chunk) => (log += chunk));
  await expect.poll(() => log, PATIENT).toMatch(/listening on http:\/\/127\.0\.0\.1:\d+/);
  const host = /127\.0\.0\.1:\d+/.exec(log)![0];

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({
    viewport: { width: 900, height: 470 },
    permissions: ["clipboard-read", "clipboard-write"],
  });
  page.setDefaultTimeout(PATIENT.timeout);
  const payload = JSON.stringify([["openFile", `vscode-remote://${host}${project.path}/app.nice`]]);
  await page.goto(`http://${host}/?${new URLSearchParams({ folder: project.path, payload })}`);
  return page;
}

test("faults, completion, Enter, and the two commands", async () => {
  const project = new Folder({
    "app.nice": APP,
    "app.schema.json": JSON.stringify(SCHEMA),
    "ci.yaml": "on: push # or by hand\n",
    "windows.nice": "a:   [1,2]\r\n",
    ".editorconfig": "[*]\nindent_size = 2\n",
  });
  const page = await startVsCode(project);
  const { keyboard } = page;
  const pick = async (typed: string, label: string): Promise<void> => {
    await keyboard.press("F1");
    await page.locator(".quick-input-box input").fill(typed);
    await page.locator(".quick-input-list-row", { hasText: label }).first().click();
    await page.locator(".quick-input-widget").waitFor({ state: "hidden" });
  };
  const command = (name: string): Promise<void> => pick(`>${name}`, name);
  const open = async (name: string): Promise<void> => {
    await pick(name, name);
    await page.locator(".tab.active", { hasText: name }).waitFor();
  };
  const shows = (text: string): Promise<void> =>
    page.locator(".view-line", { hasText: text }).first().waitFor();
  const saved = async (name: string, text: string): Promise<void> => {
    await keyboard.press("Control+s");
    await expect.poll(() => project.read(name), PATIENT).toBe(text);
  };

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
  await shows("mode: replica");

  await keyboard.type("\n# one\ntwo");
  await page.locator(".view-line", { hasText: "working day" }).click();
  await keyboard.press("End");
  await keyboard.type("\nOr so.");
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
  await page.evaluate('navigator.clipboard.writeText(\'{"owner": {"team": "no"}}\')');
  await command("Paste as Nice");
  await shows("team");
  await saved(
    "app.nice",
    `${APP}  mode: replica\n  # one\n  # two\n`
      .replace("name", "owner:\n  team: | no\nname")
      .replace("timeout: 30 # seconds", "# seconds\ntimeout: 30")
      .replace("month.", "month.\n  + Or so."),
  );

  await open("windows.nice");
  await page.locator(".squiggly-error").first().waitFor();
  await command("Format Document");
  await shows("[ 1, 2 ]");
  await saved("windows.nice", "a: [ 1, 2 ]\n");

  await open("ci.yaml");
  await command("Convert to Nice");
  await page.locator(".tab.active.dirty", { hasText: "ci.nice" }).waitFor();
  await screenshot(page, "vscode-convert");
  await keyboard.press("Control+s");
  await expect.poll(() => project.run("cat", ["ci.nice"]).stdout, PATIENT).toBe("# or by hand\non: push\n");
});
