// core takes cst from `/internal` throughout, so that a program which only reads never loads the edits.
export { NiceError } from "@nice-data/cst/internal";
export { decode, type DecodeOptions } from "./decode/decode.ts";
export { DecodeError, type DecodeIssue } from "./decode/error.ts";
export type { ParseOptions } from "./options.ts";
export { parseStream } from "./parse-stream.ts";
export { parse, toValue } from "./parse.ts";
export { stringify, type StringifyOptions } from "./stringify.ts";
export { valueIn } from "./value-in.ts";
