import { expect, test } from "vitest";
import { convertExcerpt } from "../../editors/vscode/src/excerpt.ts";

test.each([
  ["a nested map", "a:\n  b: 1", "a:\n  b: 1\n"],
  ["a nested map of two keys", "a:\n      b: 1\n      c: 2\n", "a:\n  b: 1\n  c: 2\n"],
  ["a key and its list", "a:\n    - x\n    - z", "a:\n  - x\n  - z\n"],
  ["folded text", "a: one\n  two", "a:\n  | one\n  + two\n"],
  ["text that looks like a key", "a: |-\n  b: 1", "a: b: 1\n"],
  ["text that looks like an item", "a: |-\n  - b", "a: - b\n"],
  ["YAML with quoted keys", '"on": push\n"b": 1', "on: push\nb: 1\n"],
  ["nested YAML with quoted keys", '"a":\n  "b": 1', "a:\n  b: 1\n"],
  ["JSON", '{"a": 1}', "a: 1\n"],
  ["TOML", "a = 1\n  b = 2", "a: 1\nb: 2\n"],
])("a whole document keeps its meaning: %s", (_, source, text) => {
  expect(convertExcerpt(source).text).toBe(text);
});

test.each([
  ["its first key", "a: 1\n    b: 2\n", "a: 1\nb: 2\n"],
  ["its first key, with CRLF", "a: 1\r\n\r\n  b: 2\r\n  ", "a: 1\n\nb: 2\n"],
  ["a key with a map", "a:\n    b: 1\n  c: 2", "a:\n  b: 1\nc: 2\n"],
  ["a key with a list at its level", "a:\n  - x\n  b: 2", "a:\n  - x\nb: 2\n"],
  ["a key with text", "a: |-\n      x\n       z\n    b: 2", "a:\n  | x\n  >  z\nb: 2\n"],
  ["a key above a comment", "a: 1\n# note\n    b: 2", "a: 1\n# note\nb: 2\n"],
  ["an item's key", "name: x\n        with:\n          a: 1", "name: x\nwith:\n  a: 1\n"],
  ["an item's key, into the next item", "a: 1\n    b: 2\n  - a: 3", "-\n  a: 1\n  b: 2\n-\n  a: 3\n"],
  ["a dash", "- a: 1\n      b: 2\n    - a: 3", "-\n  a: 1\n  b: 2\n-\n  a: 3\n"],
])("YAML that was copied from %s", (_, source, text) => {
  expect(convertExcerpt(source).text).toBe(text);
});

test.each([
  ['"a": 1', "a: 1\n"],
  ['// c\r\n"a": 1,', "# c\na: 1\n"],
  ['"a": 1,', "a: 1\n"],
  ['"a":1,"b":"no"', "a: 1\nb: | no\n"],
  ['  "a": 1,\n  "b": true,\n', "a: 1\nb: true\n"],
  ['"a": {\n      "b": null\n    },\n    "c": 2', "a:\n  b: null\nc: 2\n"],
  ['// note\n"a": 1, // more', "# note\n# more\na: 1\n"],
])("JSON members without their braces: %j", (source, text) => {
  expect(convertExcerpt(source).text).toBe(text);
});

test.each([
  ["items, or folded text", "- a\n  - b"],
  ["an entry and an item, or folded text", "a: x\n  - b"],
  ["lines from beyond the parent", "a: 1\n    b: 2\n  c: 3"],
  ["a stray indentation", "a: 1\n  b: 2\nc: 3"],
  ["broken JSON members", '"a": 1,\n"b": oops,'],
  ["a member with its closing brace", '"port": 80\n  }'],
  ["a member with a closing bracket", '"a": true ]'],
  ["a member with a comment and a brace", '"a": null // c\r\n}'],
  ["a member and half of the next", '"a": 1, "b"'],
  ["a map that holds itself", "a: &x\n  b: *x"],
  ["a repeated key", "a:\n  b: 1\n  b: 2"],
])("it does not guess at %s", (_, source) => {
  expect(() => convertExcerpt(source)).toThrow();
});
