import { CST, type Scalar } from "yaml";
import { looksLikeDate } from "../dates.ts";
import { findFolds } from "../folds.ts";
import type { Job, YamlVersion } from "../job.ts";
import type { Text, Value } from "../model.ts";
import { isTypedInRuby } from "../ruby-types.ts";
import { standardTagOf } from "./tags.ts";
import { literalOf, typeOfPlain, type YamlType } from "./types.ts";

const TYPES: readonly YamlType[] = ["null", "bool", "int", "float", "timestamp"];

/**
 * These words are text in YAML 1.2 and booleans in 1.1. They stay bare in Nice, where they can still be read
 * as either.
 */
const OPEN_WORD = /^(?:yes|no|on|off)$/;

/** The type that a scalar's tag or spelling gives it, or nothing if it is text. */
export function typeOf(node: Scalar.Parsed, version: YamlVersion): YamlType | undefined {
  if (!node.tag) return node.type === "PLAIN" ? typeOfPlain(node.source, version) : undefined;
  const tag = standardTagOf(node);
  return TYPES.find((type) => type === tag);
}

/** The value of a scalar. */
export function readScalar(node: Scalar.Parsed, version: YamlVersion, job: Job): Value {
  const type = typeOf(node, version);
  if (type) return literalOf(type, node.source, version, job);
  const tag = standardTagOf(node);
  if (tag === "map" || tag === "seq")
    return { kind: tag === "map" ? "map" : "list", members: [], layout: "inline" };
  return { kind: "text", text: node.source, origin: originOf(node), folds: foldsOf(node) };
}

function originOf({ type, tag, source }: Scalar.Parsed): Text["origin"] {
  if (type === "PLAIN" && !tag)
    return OPEN_WORD.test(source) ? "word" : isTypedInRuby(source) ? "plain" : undefined;
  return looksLikeDate(source) ? "string" : undefined;
}

function foldsOf({ type, source: text, srcToken: token }: Scalar.Parsed): number[] | undefined {
  if (!token?.source.includes("\n")) return undefined;
  if (type === "BLOCK_LITERAL") return [];
  // The library has read this token once, and any fault in it has been reported.
  const decode = (source: string): string => CST.resolveAsScalar({ ...token, source }, true, () => {}).value;
  return findFolds(text, token.source, decode);
}
