export { NiceError } from "@nice-data/cst";
export { decode, type DecodeOptions } from "./decode/decode.ts";
export { DecodeError, type DecodeIssue } from "./decode/error.ts";
export type { ParseOptions } from "./options.ts";
export { parseStream } from "./parse-stream.ts";
export { parse, toValue } from "./parse.ts";
export { stringify, type StringifyOptions } from "./stringify.ts";
export { valueIn } from "./value-in.ts";
