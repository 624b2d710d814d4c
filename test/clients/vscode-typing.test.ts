// What is typed is what is saved.
import { test } from "vitest";
import { typingCases } from "../support/cases.ts";
import { screenshot } from "../support/chromium.ts";
import { Folder } from "../support/folder.ts";
import { VsCode } from "../support/vscode.ts";

const CASES: typeof typingCases = [
  {
    name: "a list of maps, with blank lines",
    text: "users:\n  -\n    name: ann\n    roles: [ admin, dev ]\n\n  -\n    name: bo\n\n# Nothing else.\nend: yes\n",
  },
  {
    name: "brackets, paired or not",
    text: "grid: [ [ 1, 2 ], [] ]\nrange: from [0\nopen: a {\nhook:\n  | if (a) {\n  > }\ndb:\n  pool: { max: 5 }\n",
  },
  ...typingCases,
];

const TEXT = { type: "string" };
const map = (properties: object): object => ({ type: "object", properties });
const textOr = (properties: object): object => ({ oneOf: [TEXT, map(properties)] });
const STEP = map({ uses: TEXT, run: TEXT, with: { type: ["object", "string"] }, "working-directory": TEXT });
const WORKFLOW = map({
  name: TEXT,
  on: { oneOf: [{ enum: ["push", "pull_request"] }, map({ push: {}, pull_request: {} })] },
  concurrency: textOr({ group: TEXT, "cancel-in-progress": { type: "boolean" } }),
  jobs: {
    type: "object",
    additionalProperties: map({
      "runs-on": { anyOf: [TEXT, { enum: ["ubuntu-latest-large"] }] },
      container: textOr({ image: TEXT }),
      steps: { type: "array", items: STEP },
    }),
  },
});
const SCHEMA_LINE = "# $schema: ./github-workflow.json\n";

function newProject(files: Record<string, string>): Folder {
  return new Folder({ "github-workflow.json": JSON.stringify(WORKFLOW), ...files });
}

test("ordinary files are saved as they were typed", async () => {
  const project = newProject(
    Object.fromEntries(CASES.map(({ start = "" }, at) => [`case${at}.nice`, start])),
  );
  // The first file is empty, and is open as the window starts.
  const code = await VsCode.start(project, "case0.nice");
  await code.page.locator(".statusbar-item", { hasText: "Spaces: 2" }).waitFor();
  for (const [at, { start = "", text }] of CASES.entries()) {
    await code.open(`case${at}.nice`);
    await code.page.keyboard.press("Control+End");
    await code.typeLines(text);
    await screenshot(code.page, `vscode-typing-${at}`);
    await code.saves(`case${at}.nice`, start + text);
  }
});

test("chosen suggestions are accepted, and a save removes only whitespace that means nothing", async () => {
  const project = newProject({ "chosen.nice": `${SCHEMA_LINE}name:x\n`, "spaces.nice": "" });
  const code = await VsCode.start(project, "chosen.nice", { "files.trimTrailingWhitespace": true });
  const { keyboard } = code.page;
  await code.page.locator(".squiggly-error").first().waitFor();
  await code.open("chosen.nice");
  for (const key of ["Control+End", "Shift+ArrowUp", "Delete"]) await keyboard.press(key);

  await code.type("on: pul");
  await code.suggests("pull_request");
  await screenshot(code.page, "vscode-unchosen");
  for (const key of ["ArrowDown", "Enter", "Enter"]) await keyboard.press(key);
  await code.type("nam");
  await code.suggests("name");
  await keyboard.press("Tab");
  await code.type("ci\nconcurrency:\ngro");
  await code.suggests("group");
  for (const key of ["Control+Space", "Enter"]) await keyboard.press(key);
  await code.type("all\n");
  await keyboard.press("Control+Space");
  await code.suggests("cancel-in-progress");
  await keyboard.press("Enter");
  await code.type("true");
  await code.saves(
    "chosen.nice",
    `${SCHEMA_LINE}on: pull_request\nname: ci\nconcurrency:\n  group: all\n  cancel-in-progress: true\n`,
  );

  await code.open("spaces.nice");
  await code.typeLines("list: \n  - \n    text:\n      | Hello \n      | world\n");
  await code.saves("spaces.nice", "list:\n  -\n    text:\n      | Hello \n      | world\n");
});
