import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { chmodSync, chownSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { editFile } from "@nice-data/core/node";
import { parseCst, setIn, type DocumentNode } from "@nice-data/cst";
import { expect, onTestFinished, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";

const TEXT = "# Kept.\r\na: 1\r\n";
const addB = (cst: DocumentNode): DocumentNode => setIn(cst, ["b"], 2);

function setUp(content: string | Uint8Array = TEXT): { folder: Folder; file: string } {
  const folder = new Folder({ "a.nice": content });
  return { folder, file: join(folder.path, "a.nice") };
}

/** Runs `code` in another process, with `editFile`, `setIn` and `file` in scope. */
function inProcess(file: string, code: string): ChildProcess {
  const head = `import { editFile } from "@nice-data/core/node"; import { setIn } from "@nice-data/cst"; const file = ${JSON.stringify(file)};`;
  const child = spawn(process.execPath, ["--input-type=module", "-e", head + code], {
    cwd: import.meta.dirname,
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

async function holdLock(file: string): Promise<ChildProcess> {
  const child = inProcess(
    file,
    'await editFile(file, () => new Promise((end) => { console.log("held"); setTimeout(end, 1e6); }))',
  );
  await once(child.stdout!, "data");
  return child;
}

test("it saves the edit, and tells whether there was one", async () => {
  const { folder, file } = setUp();
  expect([await editFile(file, addB), await editFile(pathToFileURL(file), addB)]).toEqual([true, false]);
  expect([folder.read("a.nice"), readdirSync(folder.path)]).toEqual([`${TEXT}b: 2\r\n`, ["a.nice"]]);
});

test.each<[string, string | Buffer, (cst: DocumentNode) => unknown, string]>([
  ["Latin-1", Buffer.from("a: café\n", "latin1"), addB, "invalid-encoding"],
  ["UTF-16", Buffer.from("\ufeffa: 1\n", "utf16le"), addB, "invalid-encoding"],
  ["a broken file", "a:1\n", addB, "missing-space-after-colon"],
  ["a function that gives nothing", TEXT, (cst) => void addB(cst), "invalid-source"],
  ["a broken result", TEXT, () => parseCst("a: [\n"), "invalid-inline"],
])("it refuses %s, and changes nothing", async (_, content, edit, code) => {
  const { folder, file } = setUp(content);
  await expect(editFile(file, edit as typeof addB)).rejects.toMatchObject({
    code,
    message: expect.stringContaining("a.nice"),
  });
  expect([folder.read("a.nice", "hex"), readdirSync(folder.path)]).toEqual([
    Buffer.from(content).toString("hex"),
    ["a.nice"],
  ]);
});

test("calls at once take turns", async () => {
  const { folder, file } = setUp("{}\n");
  await Promise.all(
    Array.from({ length: 20 }, (_, at) => editFile(file, (cst) => setTimeout(1, setIn(cst, [at], "x")))),
  );
  expect(folder.read("a.nice").match(/x/g)).toHaveLength(20);
});

test("what another program saves in the meantime is not overwritten", async () => {
  const { folder, file } = setUp();
  const edit = (cst: DocumentNode): DocumentNode => (folder.write("a.nice", "theirs: 1\n"), addB(cst));
  await expect(editFile(file, edit)).rejects.toMatchObject({ code: "write-conflict" });
  expect(folder.read("a.nice")).toBe("theirs: 1\n");
});

test("the lock of a killed process is cleared", { timeout: 9000 }, async () => {
  const { folder, file } = setUp();
  (await holdLock(file)).kill("SIGKILL");
  await editFile(file, addB);
  expect([folder.read("a.nice"), readdirSync(folder.path)]).toEqual([`${TEXT}b: 2\r\n`, ["a.nice"]]);
});

test.each(["SIGINT", "SIGTERM"] as const)(
  "%s ends the process, and leaves nothing behind",
  async (signal) => {
    const { folder, file } = setUp();
    const child = await holdLock(file);
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    expect([folder.read("a.nice"), readdirSync(folder.path)]).toEqual([TEXT, ["a.nice"]]);
  },
);

// Only root can act as another user.
test.runIf(process.getuid?.() === 0)("a member of the file's group keeps that group", async () => {
  const { folder, file } = setUp();
  const [owner, member, group] = [4001, 4002, 4100];
  for (const [path, mode] of [
    [folder.path, 0o770],
    [file, 0o660],
  ] as const) {
    chownSync(path, owner, group);
    chmodSync(path, mode);
  }
  const becomeMember = `process.setgroups([${group}]); process.setgid(${member}); process.setuid(${member});`;
  await once(inProcess(file, `${becomeMember} await editFile(file, (cst) => setIn(cst, ["b"], 2));`), "exit");
  const { gid, mode } = statSync(file);
  expect([folder.read("a.nice"), gid, mode & 0o777]).toEqual([`${TEXT}b: 2\r\n`, group, 0o660]);
});

test("a file that cannot be read is a `NiceError` with the system's code", () =>
  expect(editFile(join(new Folder().path, "gone.nice"), (cst) => cst)).rejects.toMatchObject({
    name: "NiceError",
    code: "ENOENT",
    syscall: expect.any(String),
    cause: { code: "ENOENT" },
  }));
