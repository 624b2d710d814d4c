import { inspect } from "node:util";
import { NiceError, parse, toValue } from "@nice-data/core";
import { getIn, parseCst } from "@nice-data/cst";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EXACT, syntaxCases, thrownBy, toExact } from "../../../test/support/cases.ts";
import { brokenTexts, SEEDED, untidyDocuments } from "../../../test/support/documents.ts";

test.each(syntaxCases)("$name", ({ text, value, error, line, lenient }) => {
  const outcome = (read: () => unknown): unknown => {
    try {
      return toExact(read());
    } catch (thrown) {
      return thrown instanceof NiceError ? `${thrown.code} ${thrown.line}` : thrown;
    }
  };
  expect(outcome(() => parse(text, EXACT))).toEqual(value ?? `${error} ${line}`);
  expect(outcome(() => toValue(parseCst(text), EXACT))).toEqual(value ?? `${error} ${line}`);
  expect(outcome(() => parse(Buffer.from(text), { ...EXACT, lenient: true }))).toEqual(
    value ?? lenient ?? `${error} ${line}`,
  );
});

test("a document reads as the value that it was made from, however it was saved", () => {
  fc.assert(
    fc.property(
      untidyDocuments,
      ({ text, value }) => void expect(toExact(parse(text, { ...EXACT, lenient: true }))).toEqual(value),
    ),
    SEEDED,
  );
});

test("parse gives what the tree gives, value or error", () => {
  const outcome = (read: () => unknown): string => {
    try {
      return inspect(read(), { depth: null });
    } catch (error) {
      return JSON.stringify([error, (error as Error).message]);
    }
  };
  const withRepeats = untidyDocuments.map(({ text }) => text.replace(/\b[bc]:/g, "a:"));
  const options = fc.record({
    lenient: fc.boolean(),
    duplicateKeys: fc.constantFrom("error", "first", "last"),
    maps: fc.constantFrom("object", "map"),
    scalars: fc.constantFrom("text", "infer"),
  });
  fc.assert(
    fc.property(fc.oneof(brokenTexts, withRepeats), options, (text, chosen) => {
      expect(outcome(() => parse(text, chosen))).toBe(outcome(() => toValue(parseCst(text), chosen)));
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

describe("options", () => {
  test("duplicateKeys", () => {
    const text = "a:\n  x: 1\nb: 2\na:\n  y: 3\n";
    expect(JSON.stringify(parse(text, { duplicateKeys: "first" }))).toBe('{"a":{"x":"1"},"b":"2"}');
    expect(JSON.stringify(parse(text, { duplicateKeys: "last" }))).toBe('{"b":"2","a":{"y":"3"}}');
  });

  test("empty", () => {
    expect((["scalar", "list", "map"] as const).map((empty) => parse("# x\n", { empty }))).toEqual([
      "",
      [],
      {},
    ]);
    expect(parse("", { empty: "map", maps: "map" })).toEqual(new Map());
  });

  test("infer takes only what JSON spells", () => {
    const text = "[ true, null, -1.5e3, -0, 9007199254740993, 1e999, yes, True, 01, +1, 1., 0x10, ]\n";
    expect(parse(text, { scalars: "infer" })).toEqual([
      true,
      null,
      -1500,
      -0,
      9007199254740993n,
      "1e999",
      "yes",
      "True",
      "01",
      "+1",
      "1.",
      "0x10",
      "",
    ]);
    expect(parse("| 5\n", { scalars: "infer" })).toBe("5");
  });

  test("a function gets each scalar with its path", () => {
    expect(
      parse("a:\n  - [ x, { b: y } ]\nc: | z\n", { scalars: (text, path) => `${path.join("/")}=${text}` }),
    ).toEqual({ a: [["a/0/0=x", { b: "a/0/1/b=y" }]], c: "z" });
  });

  test("a misspelled one is refused", () => {
    expect(thrownBy(() => parse("a\n", { duplicateKeys: "lats" as never })).code).toBe("invalid-option");
  });
});

test("__proto__ is an own key", () => {
  const value = parse("__proto__:\n  polluted: yes\n") as object;
  expect([Object.keys(value), Object.getPrototypeOf(value), "polluted" in value]).toEqual([
    ["__proto__"],
    Object.prototype,
    false,
  ]);
});

test("toValue takes a node, but not one with an unreadable line", () => {
  expect(toValue(getIn(parseCst("a:\n  b: [ 1 ]\n"), ["a"])!, { scalars: "infer" })).toEqual({ b: [1] });
  expect(thrownBy(() => toValue(getIn(parseCst("a:\n  b:1\n  c: 2\n"), ["a"])!)).code).toBe("invalid-source");
});

test("there is no depth limit", () => {
  let depth = 0;
  for (
    let value = parse(`${"[".repeat(100_000)}${"]".repeat(100_000)}\n`);
    value;
    value = (value as unknown[])[0]
  )
    depth++;
  expect(depth).toBe(100_000);
});

describe("messages", () => {
  test("have the place, the cause, the remedy and an excerpt", () => {
    expect(thrownBy(() => parse("a: 1\nb:2\n", { fileName: "app.nice" })).message).toBe(
      "app.nice:2:2: The first `:` on a line ends the key, and a space must follow it. Write `b: 2`. A key cannot hold a colon.\n  2 | b:2\n    |  ^",
    );
  });

  test("a duplicate key names both places", () => {
    const error = thrownBy(() => parse("x:\n  - 0\n  - [ { a: 1, a: 2 } ]\n"));
    expect(error).toMatchObject({ code: "duplicate-key", line: 3, column: 15, path: ["x", 1, 0, "a"] });
    expect(error.message).toContain("line 3, column 9");
  });

  test("the first bad line is the one reported", () => {
    expect(thrownBy(() => parse("a: 1\na: 2\nb:3\n"))).toMatchObject({ code: "duplicate-key", line: 2 });
  });

  test("a repairable fault names the ways out, and a byte-order mark not Prettier", () => {
    expect(thrownBy(() => parse("a: 1\r\n")).message).toMatch(/formatter \(Prettier.*`lenient`/);
    expect(thrownBy(() => parse("\ufeffa: 1\n")).message).toMatch(/^(?!.*Prettier).*formatter.*`lenient`/);
  });

  test("an excerpt is short, and safe for a terminal", () => {
    const { message } = thrownBy(() => parse(`a: ${"x".repeat(10_000)}\u001b[2J${"y".repeat(10_000)}\n`));
    expect(message).toContain(`…${"x".repeat(50)}␛[2J${"y".repeat(46)}…`);
    expect(message.length).toBeLessThan(300);
  });
});

describe("bytes", () => {
  const utf16 = Buffer.from("\ufeffa: é😀\n", "utf16le");

  test.each([
    ["Latin-1", Buffer.from("a: 1\nb: café\n", "latin1"), 2, 7, /Latin-1, where that byte is "é"/],
    ["UTF-16LE", utf16, 1, 1, /UTF-16.*`lenient`/],
    ["UTF-16BE", Buffer.from(utf16).swap16(), 1, 1, /UTF-16/],
    ["UTF-16 without a mark", utf16.subarray(2), 1, 7, /UTF-16/],
    ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 1, 1, /UTF-32/],
    ["a cut character", Buffer.from("a: \ufffd😀").subarray(0, -1), 1, 5, /0xF0/],
  ])("%s is refused", (_, bytes, line, column, cause) => {
    const error = thrownBy(() => parse(bytes));
    expect(error).toMatchObject({ code: "invalid-encoding", line, column });
    expect(error.message).toMatch(cause);
  });

  test("lenient reading decodes UTF-16 that has a mark", () => {
    expect([utf16, Buffer.from(utf16).swap16()].map((bytes) => parse(bytes, { lenient: true }))).toEqual([
      { a: "é😀" },
      { a: "é😀" },
    ]);
  });

  test("a real U+FFFD is text", () => expect(parse(Buffer.from("\ufffd\n"))).toBe("\ufffd"));
});
