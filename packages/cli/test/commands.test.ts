import { describe, expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { printed, run } from "./nice-data.ts";

describe("format", () => {
  test("takes standard input, and the formatter's options", () => {
    expect(run(new Folder(), "format --use-tabs --keep-alignment", "a:\n  b:   [1,2]")).toEqual(
      printed("a:\n\tb:   [ 1, 2 ]\n"),
    );
  });

  test("checks and writes folders and globs, and goes on past a bad file", () => {
    const folder = new Folder({
      "a.nice": "a:1\n",
      "d/b.nice": "\ufeffb:  1\n",
      "d/c.nice": "c: 1\n",
      "node_modules/x.nice": "x:  1\n",
    });
    expect(run(folder, "format --check d/*.nice")).toEqual({
      status: 1,
      stdout: "d/b.nice: not formatted\n",
      stderr: "",
    });
    const { status, stdout, stderr } = run(folder, "format --write .");
    expect([status, stdout, folder.read("a.nice"), folder.read("d/b.nice")]).toEqual([
      1,
      "d/b.nice\n",
      "a:1\n",
      "b: 1\n",
    ]);
    expect(stderr).toMatch(/^a\.nice:1:2: .*\n {2}1 \| a:1\n {4}\| {2}\^\n$/);
    expect(run(folder, "format --check d")).toEqual(printed(""));
  });
});

describe("check", () => {
  const places = (stderr: string): string[] => stderr.match(/^\S+:\d+:\d+/gm) ?? [];

  test("reports every fault of every file", () => {
    const folder = new Folder({
      "a.nice": "a: 1 \na: 2\nb: [\n",
      "e.nice": "",
      "l.nice": Buffer.from("é\n", "latin1"),
      "ok.nice": "a: 1\r\n",
    });
    const { status, stderr } = run(folder, "check --lenient .");
    expect([status, places(stderr)]).toEqual([1, ["a.nice:2:1", "a.nice:3:4", "e.nice:1:1", "l.nice:1:1"]]);
    expect(places(run(folder, "check", "a: 1\r\n").stderr)).toEqual(["<stdin>:1:5"]);
  });

  test("validates against a schema", () => {
    const folder = new Folder({
      "s.json": '{ "properties": { "a": { "type": "integer", "minimum": 1 }, "b": { "type": "boolean" } } }',
    });
    expect(run(folder, "check --schema s.json", "a: 1\nb: no\n")).toEqual(printed(""));
    expect(places(run(folder, "check --schema s.json", "a: 0\nb: 2\n").stderr)).toEqual([
      "<stdin>:1:4",
      "<stdin>:2:4",
    ]);
  });
});

const APP =
  "# app\nserver:\n  routes:\n    # first\n    - { path: /a, n: 12345678901234567890 }\n  a.b: | x\n";

describe("get", () => {
  test.each([
    ["server.routes[0].path", "/a\n"],
    ["server.routes.0.path", "/a\n"],
    ['server["a.b"]', "x\n"],
    ["server.'a.b' --json", '"x"\n'],
    ["server.routes", "# first\n- { path: /a, n: 12345678901234567890 }\n"],
    ["server.routes[0] --json", '{\n  "path": "/a",\n  "n": 12345678901234567890\n}\n'],
    [".", APP],
  ])("%s", (rest, stdout) => expect(run(new Folder(), `get - ${rest}`, APP)).toEqual(printed(stdout)));

  test("what is absent is a finding", () => {
    expect(run(new Folder(), "get - server.x.y", APP)).toEqual({
      status: 1,
      stdout: "",
      stderr: "<stdin>: server.x: There is nothing here. Use `routes` or `a.b`.\n",
    });
  });
});

describe("set and delete", () => {
  test.each([
    [["no"], "k: no\n"],
    [["-1"], "k: -1\n"],
    [[">=2"], "k: | >=2\n"],
    [["a # b"], "k: | a # b\n"],
    [["a\nb"], "k:\n  | a\n  > b\n"],
    [["80", "--string"], "k: | 80\n"],
    [['{"2": "80", "1": [1.10, null]}', "--json"], "k:\n  2: | 80\n  1: [ 1.10, null ]\n"],
  ])("set %j", (rest, stdout) =>
    expect(run(new Folder(), ["set", "-", "k", ...rest], "k: old\n")).toEqual(printed(stdout)),
  );

  test("edit in place, and leave a file that they cannot edit", () => {
    const folder = new Folder({ "a.nice": APP, "bad.nice": "a: [\n" });
    expect([run(folder, "set a.nice server.port 80"), run(folder, "delete a.nice server.routes[0]")]).toEqual(
      [printed(""), printed("")],
    );
    expect(folder.read("a.nice")).toBe("# app\nserver:\n  routes: []\n  a.b: | x\n  port: 80\n");
    expect(run(folder, "set bad.nice b 1")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^bad\.nice:1:4: /),
    });
    expect(folder.read("bad.nice")).toBe("a: [\n");
  });
});

describe("convert", () => {
  test("takes formats from names, warns, and overwrites only when told to", () => {
    const folder = new Folder({ "a.yml": "a: 0x10 # c\n" });
    expect(run(folder, "convert a.yml a.nice")).toEqual({
      status: 0,
      stdout: "",
      stderr: "a.yml: warning: a: The number `0x10` was rewritten as `16`.\n",
    });
    expect(run(folder, "convert - a.nice --from json", "[1]").status).toBe(2);
    expect(folder.read("a.nice")).toBe("# c\na: 16\n");
    expect(run(folder, "convert - a.nice --from json --force", "[1]").status).toBe(0);
    expect(run(folder, "convert a.nice --to yaml --scalars text")).toEqual(printed('- "1"\n'));
  });
});

test.each([
  "frob",
  "format --frob",
  "format --write",
  "format --write --check a.nice",
  "format --tab-width 0",
  "check absent.nice",
  "check *.none",
  "check --schema absent.json",
  "get a.nice a..b",
  "set a.nice a",
  "set a.nice a { --json",
  "convert a.txt",
  "convert a.nice",
])("%s is a wrong call", (line) => {
  const { status, stdout, stderr } = run(new Folder({ "a.nice": "a: 1\n" }), line);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^(?![^]*\n +at ).+/);
});

test.each(["", "format ", "check ", "get ", "set ", "delete ", "convert "])(
  "%s--help has examples",
  (command) => {
    expect(run(new Folder(), `${command}--help`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Examples:\n  nice-data ${command}`),
    });
  },
);

test("a file that is another format by its name is never saved as Nice", () => {
  const json = '{"s":"a,b:c"}\n';
  const folder = new Folder({ "a.json": json, "b.nice": "b:  1\n" });
  const calls = ["format --write a.json b.nice", "set a.json k v", "delete a.json k"];
  expect(calls.map((call) => run(folder, call).status)).toEqual([2, 2, 2]);
  expect([folder.read("a.json"), folder.read("b.nice")]).toEqual([json, "b: 1\n"]);
});

test("a folder's hidden files count, but not those of git", () => {
  const folder = new Folder({ ".github/a.nice": "a:  1\n", ".git/b.nice": "b:  1\n" });
  expect(run(folder, "format --write .")).toEqual(printed(".github/a.nice\n"));
});

test("JSON text stays text in the place of a number", () => {
  expect(run(new Folder(), 'set - v "81" --json', "v: 80\n")).toEqual(printed("v: | 81\n"));
});
