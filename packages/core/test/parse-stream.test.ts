import { Readable } from "node:stream";
import { parse, parseStream } from "@nice-data/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { EXACT } from "../../../test/support/cases.ts";
import { brokenTexts, SEEDED, untidyDocuments } from "../../../test/support/documents.ts";

async function outcome(read: () => unknown): Promise<unknown> {
  try {
    return { value: await read() };
  } catch (error) {
    return { ...(error as Error), message: (error as Error).message };
  }
}

function cut(source: string | Uint8Array, sizes: number[]): (string | Uint8Array)[] {
  const chunks = [];
  for (let at = 0; at < source.length;)
    chunks.push(source.slice(at, (at += sizes[chunks.length % sizes.length]!)));
  return chunks;
}

test("any chunking gives what parse gives, value or error", async () => {
  const texts = fc.oneof(
    brokenTexts,
    untidyDocuments.map(({ text }) => text),
    untidyDocuments.map(({ text }) => text + text),
  );
  const saved = fc.constantFrom<(text: string) => string | Uint8Array>(
    (text) => text,
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, "latin1"),
    (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  );
  await fc.assert(
    fc.asyncProperty(
      texts,
      saved,
      fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }),
      fc.boolean(),
      async (text, save, sizes, lenient) => {
        const source = save(text);
        const options = { maps: EXACT.maps, lenient };
        expect(await outcome(() => parseStream(cut(source, sizes), options))).toEqual(
          await outcome(() => parse(source, options)),
        );
      },
    ),
    { ...SEEDED, numRuns: 1500 },
  );
});

test("it reads Node and web streams", async () => {
  const chunks = cut(Buffer.from("a: 😀\n"), [1]);
  const web = (): ReadableStream => Readable.toWeb(Readable.from(chunks)) as ReadableStream;
  const withoutIterator = { getReader: () => web().getReader() };
  for (const stream of [Readable.from(chunks), web(), withoutIterator])
    expect(await parseStream(stream)).toEqual({ a: "😀" });
});

test.each([
  ["a: 1\nb:2\n", "missing-space-after-colon"],
  ["a: 1\na: 2\n", "duplicate-key"],
])("it rejects %j without waiting, and closes the stream", async (text, code) => {
  const stream = new Readable({ read: () => undefined });
  stream.push(text);
  await expect(parseStream(stream)).rejects.toMatchObject({ code, line: 2 });
  expect(stream.destroyed).toBe(true);
});

test("a source cut off in mid-line is an error unless lenient", async () => {
  await expect(parseStream(["a: 80"])).rejects.toMatchObject({ code: "missing-final-newline" });
  expect(await parseStream(["a: 80"], { lenient: true })).toEqual({ a: "80" });
});

test("an endless line is too-large", async () => {
  const endless = new Readable({ read: () => endless.push("x".repeat(100)) });
  await expect(parseStream(endless, { maxLength: 1000 })).rejects.toMatchObject({ code: "too-large" });
});
