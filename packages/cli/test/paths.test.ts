import { expect, test } from "vitest";
import { Folder } from "../../../test/support/folder.ts";
import { printed, run } from "./nice-data.ts";

const IDS = "ids: { 7: a, 007: b, 1234567890123456789: c, -1: d }\n";

test.each([
  [IDS, "get - ids[007]", "b\n"],
  [IDS, "get - ids[1234567890123456789]", "c\n"],
  [IDS, "get - ids[-1]", "d\n"],
  [IDS, "get - ids --keys", "7\n007\n1234567890123456789\n-1\n"],
  ["[ a, b ]\n", "get - --keys --json", "[\n  0,\n  1\n]\n"],
  ["7: a\n007: b\n", "delete - [007]", "7: a\n"],
  ["a: 1\n", "set - ids[007] x", "a: 1\nids:\n  007: x\n"],
  ["l: [ a, b ]\n", "get - l[-1]", "b\n"],
  ["l: [ a, b ]\n", "delete - l[-2]", "l: [ b ]\n"],
  ["l: [ a ]\n", "set - l[+] b l[+] c l[-1] d", "l: [ a, b, d ]\n"],
  ["a: 1\n", "set - l[+].x 1 l[-1].y 2", "a: 1\nl:\n  -\n    x: 1\n    y: 2\n"],
  ["a: 1\n", "set /dev/stdin a 2", "a: 2\n"],
])("%j: %s", (text, line, stdout) => expect(run(new Folder(), line, text)).toEqual(printed(stdout)));

test.each([
  ["[ 1, yes ]", "k: [ 1, yes ]\n"],
  ["| no", "k: | no\n"],
  ["# Why.\nx: 1.10", "k:\n  # Why.\n  x: 1.10\n"],
])("set --nice %j", (value, stdout) =>
  expect(run(new Folder(), ["set", "-", "k", value, "--nice"], "k: old\n")).toEqual(printed(stdout)),
);

test.each([
  ["set a.nice b 2 l[-3] x", 1, /l\[-3\]: This is before the start/],
  ["set a.nice b 2 [+] x", 1, /not a list/],
  ["set a.nice b 2 c", 2, /`c` has no value/],
  ["set a.nice b [ --nice", 2, /not Nice, at line 1/],
  ["get a.nice l[0] --keys", 1, /no keys/],
  ["delete a.nice l[5]", 0, /nothing at l\[5\]/],
])("%s says why it changes nothing", (line, status, message) => {
  const folder = new Folder({ "a.nice": "l: [ a ]\n" });
  expect(run(folder, line)).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
  expect(folder.read("a.nice")).toBe("l: [ a ]\n");
});

test.each([
  ["check", ""],
  ["get -", ""],
  ["convert --from nice --to json", ""],
  ["format --tab-width 0", ""],
  ["set - a[1] x,y", "a: [ +1, b ]\n"],
  ["check", "x".repeat(2 ** 25 + 1)],
])("%s names no option of the libraries", (line, input) => {
  expect(run(new Folder(), line, input).stderr).toMatch(/^(?![^]*(?:the option|`[a-z]+[A-Z(])).+/);
});
