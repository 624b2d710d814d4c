import { NiceError } from "@nice-data/cst/internal";
import { checkOptions, type ParseOptions } from "./options.ts";
import { orEmptyValue, parse } from "./parse.ts";
import { ByteDecoder, toBytes, type DecodedText, type Source } from "./read/bytes.ts";
import { faultFinder } from "./read/document.ts";
import { ParserFeed } from "./read/parser-feed.ts";
import { ValueBuilder } from "./values/from-lines.ts";

/** A web `ReadableStream`, which not every browser can iterate. */
interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Source | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/**
 * As `parse`, for a Node stream, a web stream or any iterable of strings or bytes, cut anywhere.
 * It rejects at the first bad line, and closes the stream, without waiting for the end.
 */
export async function parseStream(
  chunks: AsyncIterable<Source> | Iterable<Source> | WebStream,
  options: ParseOptions = {},
): Promise<unknown> {
  checkOptions(options);
  // A `scalars` function needs the tree, so for it the text is only checked as it comes, and kept.
  const kept: string[] | undefined = typeof options.scalars === "function" ? [] : undefined;
  const builder = kept ? faultFinder(options) : new ValueBuilder(options, true);
  const feed = new ParserFeed(options, builder);
  for await (const decoded of decodeAll(iterate(chunks), options.lenient === true)) {
    feed.write(decoded);
    kept?.push(decoded.text);
  }
  feed.end();
  return kept ? parse(kept.join(""), options) : orEmptyValue(builder.finish(), options);
}

async function* decodeAll(
  chunks: AsyncIterable<Source> | Iterable<Source>,
  acceptsUtf16: boolean,
): AsyncIterable<DecodedText> {
  const decoder = new ByteDecoder(acceptsUtf16);
  const flush = (): DecodedText => decoder.decode(new Uint8Array(0), true);
  for await (const chunk of chunks) {
    if (typeof chunk !== "string") yield decoder.decode(toBytes(chunk), false);
    else if (chunk !== "") yield* [flush(), { text: chunk }];
  }
  yield flush();
}

function iterate(
  chunks: AsyncIterable<Source> | Iterable<Source> | WebStream,
): AsyncIterable<Source> | Iterable<Source> {
  const candidate = Object(chunks) as object;
  if (Symbol.asyncIterator in candidate || Symbol.iterator in candidate)
    return chunks as AsyncIterable<Source>;
  if ("getReader" in candidate) return readAll(chunks as WebStream);
  throw new NiceError(
    "invalid-source",
    "Expected a stream, or an iterable of strings or bytes. For a response, pass its `body`.",
  );
}

async function* readAll(stream: WebStream): AsyncIterable<Source> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value!;
  } finally {
    // A stream that has failed rejects this too, with the error that is already on its way.
    await reader.cancel().catch(() => undefined);
    reader.releaseLock();
  }
}
