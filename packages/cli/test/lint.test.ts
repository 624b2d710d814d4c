import { expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { printed, run } from "./nice-data.ts";

const places = (folder: Folder, line: string): string[] =>
  (JSON.parse(run(folder, `lint --json ${line}`).stdout) as Record<string, string>[]).map(
    ({ file, line: row, column, rule }) => `${file}:${row}:${column} ${rule}`,
  );

test("it runs the recommended rules with no config, past a fault", () => {
  expect(run(new Folder(), "lint", "a:1\nport: 80 # web\n")).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(
      /^<stdin>:1:2: .* \[syntax\]\n.*\n.*\n<stdin>:2:10: .* \[no-trailing-comments\]\n[^]*\n2 findings\.\n$/,
    ),
  });
  expect([run(new Folder(), "lint", "a: 1\n"), run(new Folder(), "lint --json", "a: 1\n")]).toEqual([
    printed(""),
    printed("[]\n"),
  ]);
});

test("it follows the schema line from the file's folder, or --schema", () => {
  const folder = new Folder({
    "d/a.nice": "# $schema: s.json\nn: x\n",
    "d/s.json": '{ "properties": { "n": { "type": "integer" } } }',
    "b.nice": "# $schema: gone.json\nn: 1\n",
    "any.json": "{}",
  });
  expect(places(folder, ".")).toEqual(["b.nice:1:12 schema", "d/a.nice:2:4 schema"]);
  expect([places(folder, "--schema any.json ."), places(folder, "--rule schema=off .")]).toEqual([[], []]);
});

test("it leaves out ignored files, and reports one that it cannot decode", () => {
  const folder = new Folder({
    ".gitignore": "out\n",
    "out/a.nice": "a:1\n",
    "b.nice": Buffer.from("a: é\n", "latin1"),
  });
  expect(places(folder, ".")).toEqual(["b.nice:1:4 syntax"]);
});

test("--fix saves what keeps the meaning, in Nice files only", () => {
  const folder = new Folder({
    "a.nice": '\ufeffb : "x"\r\na: [1]',
    "broken.nice": "a : 1\nb:2\n",
    "n.md": "#x\n",
  });
  expect(places(folder, "--fix --rule sort-keys=error a.nice n.md")).toEqual([
    "a.nice:2:4 no-quoted-scalars",
  ]);
  expect(run(folder, "lint --fix broken.nice").status).toBe(1);
  expect(["a.nice", "broken.nice", "n.md"].map((name) => folder.read(name))).toEqual([
    'a: [ 1 ]\nb: "x"\n',
    "a : 1\nb:2\n",
    "#x\n",
  ]);
  expect(run(folder, "lint --fix", "a : 1\n")).toEqual(printed("a: 1\n"));
});

test("--format github escapes what would start another command", () => {
  expect(run(new Folder({ "a,b\n.nice": "5%: 1\n5%: 2\n" }), "lint --format github .").stdout).toBe(
    "::error file=a%2Cb%0A.nice,line=2,col=1,title=no-duplicate-keys::Duplicate key `5%25`; it first appears at line 1, column 1. Remove or rename one of them.\n",
  );
});

test.each([
  "--rule nope=off",
  "--rule sort-keys",
  "--schema gone.json",
  "--json --format github",
  "--fix --json",
])("lint %s is a wrong call", (flags) =>
  expect(run(new Folder(), `lint ${flags}`, "a: 1\n")).toMatchObject({ status: 2, stdout: "" }),
);
