import { getIn, hasIn, locate, parseCst, pathAt, pathFrom, printCst, setIn, visit } from "@nice-data/cst";
import fc from "fast-check";
import { expect, test } from "vitest";
import { thrownBy } from "../../../test/support/cases.ts";
import { SEEDED, untidyDocuments } from "../../../test/support/documents.ts";

const TEXT =
  "# top\nserver:\n  # inner\n  ports: [ 80, { tls: 443 } ]\n  motd:\n    | a\n    + b\n\nlist:\n  -\n";
const cst = parseCst(TEXT);

test.each([
  [["server", "ports"], "ports", "[ 80, { tls: 443 } ]"],
  [["server", "ports", 0], undefined, "80"],
  [["server", "ports", 1, "tls"], "tls", "443"],
  [["server", "motd"], "motd", "| a\n    + b"],
  [["server"], "server", "ports: [ 80, { tls: 443 } ]\n  motd:\n    | a\n    + b"],
  [["list", 0], undefined, ""],
])("locate %j", (path, key, value) => {
  const place = locate(cst, path)!;
  expect([place.key && TEXT.slice(...place.key), TEXT.slice(...place.value)]).toEqual([key, value]);
  expect(pathAt(cst, (place.key ?? place.value)[0])).toEqual(path);
});

test("positions follow an edit", () => {
  expect(locate(cst, ["list"])).toMatchObject({ line: 10, column: 3 });
  expect(locate(setIn(cst, ["server", "motd"], 1), ["list"])).toMatchObject({ line: 8, column: 3 });
});

test("what is absent has no node and no place", () => {
  for (const path of [["x"], ["server", "ports", 2], ["server", "ports", "0"], ["server", "motd", 0]]) {
    expect([getIn(cst, path), hasIn(cst, path), locate(cst, path)]).toEqual([undefined, false, undefined]);
  }
  expect([pathAt(cst, 0), pathAt(cst, -1), pathAt(parseCst(""), 0)]).toEqual([[], undefined, undefined]);
});

test("a repeated key is never guessed at", () => {
  expect(thrownBy(() => getIn(parseCst("a: 1\na: 2\n"), ["a"])).code).toBe("duplicate-key");
});

test("visit goes in source order, and can skip", () => {
  const seen: string[] = [];
  visit(parseCst("# c\na: [ 1 ]\nb:\n  - 2\n"), {
    enter(node, { path, line, column }) {
      seen.push(`${node.type} ${line}:${column} ${path.join(".")}`);
      return node.type === "BlockList" ? "skip" : undefined;
    },
    leave: (node) => node.type === "Entry" && seen.push(`end ${node.key}`),
  });
  expect(seen).toEqual([
    "Document 1:1 ",
    "BlockMap 2:1 ",
    "Comment 1:1 ",
    "Entry 2:1 a",
    "InlineList 2:4 a",
    "Scalar 2:6 a.0",
    "end a",
    "Entry 3:1 b",
    "BlockList 4:3 b",
    "end b",
  ]);
});

test("every value on one line is found at its own text", () => {
  fc.assert(
    fc.property(untidyDocuments, ({ text }) => {
      const tree = parseCst(text);
      visit(tree, (node, { path, range }) => {
        if (node.type !== "Scalar" && node.type !== "InlineList" && node.type !== "InlineString") return;
        expect(text.slice(...range)).toBe(printCst(node));
        expect(locate(tree, path)?.value).toEqual(range);
        expect(getIn(tree, path)).toBe(node);
      });
    }),
    SEEDED,
  );
});

test("a typed path means what the document has there", () => {
  const cst = parseCst("l: [ a, b ]\nm: { 007: x }\n");
  expect(["l[-1]", "l[+]", "l.0", "m[007]", 'm["a.b"]', "."].map((text) => pathFrom(cst, text))).toEqual([
    ["l", 1],
    ["l", 2],
    ["l", 0],
    ["m", "007"],
    ["m", "a.b"],
    [],
  ]);
  expect(() => pathFrom(cst, "a..b")).toThrow(/is not a path/);
});
