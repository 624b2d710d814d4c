import { expect, test } from "vitest";
import { screenshot } from "../support/chromium.ts";
import { Folder } from "../support/folder.ts";
import { PATIENT, VsCode } from "../support/vscode.ts";

const MARKED = "\ufeffa: 1\n";

/** The editor must not put the mark back, or see a conflict. */
async function staysUnmarked(code: VsCode, name: string, text: string): Promise<void> {
  await code.holds(name, text);
  await code.hasErrors(0);
  await code.page.keyboard.press("Control+End");
  await code.type("z: 9\n");
  await code.saves(name, `${text}z: 9\n`);
}

async function openMarked(code: VsCode, name: string, errors = 1): Promise<void> {
  await code.open(name);
  await code.hasErrors(errors);
}

/** In its first seconds, VS Code cancels a request for fixes whenever another provider of them starts. */
async function repeatUntil(
  isDone: () => boolean | Promise<boolean>,
  action: () => Promise<void>,
): Promise<void> {
  const attempt = async (): Promise<boolean> => {
    if (await isDone()) return true;
    await action();
    return false;
  };
  await expect.poll(attempt, { ...PATIENT, interval: 4000 }).toBe(true);
}

async function quickFix(code: VsCode): Promise<void> {
  await code.page.keyboard.press("Control+Home");
  await code.page.waitForTimeout(500);
  await code.page.keyboard.press("Control+.");
  await code.page.locator(".action-widget", { hasText: "Remove the byte-order mark" }).waitFor();
  await screenshot(code.page, "vscode-byte-order-mark");
  await code.page.keyboard.press("Enter");
}

test("a byte-order mark is reported, and removed without loss of unsaved text", async () => {
  const project = new Folder({
    "clean.nice": MARKED,
    "unsaved.nice": MARKED,
    "only.nice": MARKED,
    "more.nice": "\ufeffa : 1\n",
  });
  const code = await VsCode.start(project, "clean.nice");
  await code.hasErrors(1);
  await code.hasServer();
  await code.command("Go to Next Problem (Error");
  const message = code.page.locator(".marker-widget", { hasText: "Save it as UTF-8 without one." });
  expect(await message.innerText()).toContain("valid-whitespace");
  await code.page.keyboard.press("Escape");
  await quickFix(code);
  await staysUnmarked(code, "clean.nice", "a: 1\n");

  await openMarked(code, "unsaved.nice");
  await code.type("b: 2\n");
  await quickFix(code);
  await code.page.getByText("Save the file to remove").first().waitFor();
  expect(project.read("unsaved.nice")).toBe(MARKED);
  await code.page.keyboard.press("Control+s");
  await staysUnmarked(code, "unsaved.nice", "b: 2\na: 1\n");

  await openMarked(code, "only.nice");
  await code.command("Fix All");
  await staysUnmarked(code, "only.nice", "a: 1\n");

  await openMarked(code, "more.nice", 2);
  await code.command("Fix All");
  await code.shows("a: 1");
  await code.page.keyboard.press("Control+s");
  await staysUnmarked(code, "more.nice", "a: 1\n");
});

test("fixing all on save removes a byte-order mark", async () => {
  const project = new Folder({ "app.nice": MARKED });
  const code = await VsCode.start(project, "app.nice", {
    "editor.codeActionsOnSave": { "source.fixAll": "explicit" },
  });
  await code.hasErrors(1);
  await code.hasServer();
  await repeatUntil(
    () => project.read("app.nice") !== MARKED,
    () => code.page.keyboard.press("Control+s"),
  );
  await staysUnmarked(code, "app.nice", "a: 1\n");
});

test("UTF-16 is reported, and fixing all leaves its mark", async () => {
  const project = new Folder({ "app.nice": Buffer.from("\ufeffa : 1\n", "utf16le") });
  const code = await VsCode.start(project, "app.nice");
  await code.hasErrors(2);
  await repeatUntil(
    () => code.page.locator(".view-line", { hasText: "a: 1" }).isVisible(),
    () => code.command("Fix All"),
  );
  await code.page.keyboard.press("Control+s");
  await expect.poll(() => project.read("app.nice", "utf16le"), PATIENT).toBe("\ufeffa: 1\n");
  await code.hasErrors(1);
  await code.command("Go to Next Problem (Error");
  await code.page.locator(".marker-widget", { hasText: "Save with Encoding" }).waitFor();
  await screenshot(code.page, "vscode-utf-16");
  expect(project.read("app.nice", "utf16le")).toBe("\ufeffa: 1\n");
});
