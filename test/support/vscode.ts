// The packed extension in real VS Code. NICE_CODE_SERVER is the folder of `install-code-server.sh`.
import { spawn } from "node:child_process";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { ROOT } from "../../tools/scripts/workspace.ts";
import { launchChromium } from "./chromium.ts";
import { Folder } from "./folder.ts";

/** For whatever waits on VS Code. */
export const PATIENT = { timeout: 60_000 };

const SETTINGS = {
  "extensions.autoCheckUpdates": false,
  "json.schemaDownload.enable": false,
  "workbench.startupEditor": "none",
  "workbench.colorTheme": process.env.NICE_THEME ?? "Default Light Modern",
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
};

async function openWindow(project: Folder, file: string, settings: object): Promise<Page> {
  const home = new Folder({
    "data/User/settings.json": JSON.stringify({ ...SETTINGS, ...settings }),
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
  const payload = JSON.stringify([["openFile", `vscode-remote://${host}${project.path}/${file}`]]);
  await page.goto(`http://${host}/?${new URLSearchParams({ folder: project.path, payload })}`);
  return page;
}

/** A window of VS Code, and what a user does in it. */
export class VsCode {
  private constructor(
    readonly page: Page,
    private readonly project: Folder,
  ) {}

  /** Opens a window on `project` that shows `file`, with `settings` as the user's own. */
  static async start(project: Folder, file: string, settings: object = {}): Promise<VsCode> {
    return new VsCode(await openWindow(project, file, settings), project);
  }

  async command(name: string): Promise<void> {
    await this.pick(`>${name}`, name);
  }

  async open(name: string): Promise<void> {
    await this.pick(name, name);
    await this.isEditing(name);
  }

  /** Waits until the editor of a file on disk has the focus. */
  async isEditing(name: string): Promise<void> {
    await this.page.locator(".tab.active", { hasText: name }).waitFor();
    await this.page
      .locator(`.monaco-editor.focused[data-uri^="vscode-remote:"][data-uri$="/${name}"]`)
      .waitFor();
  }

  async shows(text: string): Promise<void> {
    await this.page.locator(".view-line", { hasText: text }).first().waitFor();
  }

  async suggests(label: string): Promise<void> {
    await this.page.locator(".suggest-widget.visible .monaco-list-row", { hasText: label }).first().waitFor();
  }

  /** Waits until the server runs: the breadcrumbs then show the key at the cursor. */
  async hasServer(): Promise<void> {
    await this.page.locator(".breadcrumbs-control .outline-element").first().waitFor();
  }

  /** Waits until the status bar counts so many errors. */
  async hasErrors(count: number): Promise<void> {
    const counts = this.page.locator('[id="status.problems"]');
    await expect.poll(async () => parseInt(await counts.innerText()), PATIENT).toBe(count);
  }

  /** Waits until the file on disk is `text`. */
  async holds(name: string, text: string): Promise<void> {
    await expect.poll(() => this.project.read(name), { timeout: 20_000 }).toBe(text);
  }

  async saves(name: string, text: string): Promise<void> {
    await this.page.keyboard.press("Control+s");
    await this.holds(name, text);
  }

  /** Types key by key, and gives suggestions time to open at the end of each word. */
  async type(text: string): Promise<void> {
    for (const word of text.match(/[\w-]+|[^]/g) ?? []) {
      await this.page.keyboard.type(word, { delay: 20 });
      await this.page.waitForTimeout(200);
    }
  }

  /** Types whole lines. It leaves indenting to the editor, and goes back out with Backspace, as people do. */
  async typeLines(text: string): Promise<void> {
    let depth = 0;
    for (const line of text.split("\n").slice(0, -1)) {
      const content = line.trimStart();
      const wanted = content === "" ? depth : (line.length - content.length) / 2;
      for (; depth > wanted; depth--) await this.page.keyboard.press("Backspace");
      await this.type(content);
      await this.page.waitForTimeout(300);
      await this.type("\n");
      if (/^(?:-|[\w-]+:) ?$/.test(content)) depth++;
    }
  }

  private async pick(typed: string, label: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(typed);
    await this.page.locator(".quick-input-list-row", { hasText: label }).first().click();
    await this.page.locator(".quick-input-widget").waitFor({ state: "hidden" });
  }
}
