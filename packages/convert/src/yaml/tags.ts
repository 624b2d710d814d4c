import { brief } from "@nice-data/cst/internal";
import { isMap, isScalar, isSeq, type ParsedNode } from "yaml";
import type { Job } from "../job.ts";
import { canBe, type YamlType } from "./types.ts";

const PREFIX = "tag:yaml.org,2002:";

interface StandardTag {
  /** What the tag asks for, in words that complete "This is not …". */
  readonly noun: string;
  readonly fits: (node: ParsedNode) => boolean;
  /** No other format has the type, so only the value stays. */
  readonly isLost?: true;
}

function scalarWhere(test: (text: string) => boolean): StandardTag["fits"] {
  return (node) => isScalar(node) && test(node.source);
}

function scalarOf(type: YamlType): StandardTag["fits"] {
  return scalarWhere((text) => canBe(type, text));
}

const isBlank = scalarWhere((text) => text === "");

function isPairList(node: ParsedNode): boolean {
  return isSeq(node) && node.items.every((item) => !isScalar(item) && !isSeq(item));
}

const STANDARD_TAGS = new Map<string, StandardTag>([
  ["str", { noun: "text", fits: isScalar }],
  ["null", { noun: "null", fits: scalarOf("null") }],
  ["bool", { noun: "a boolean", fits: scalarOf("bool") }],
  ["int", { noun: "an integer", fits: scalarOf("int") }],
  ["float", { noun: "a number", fits: scalarOf("float") }],
  ["timestamp", { noun: "a date", fits: scalarOf("timestamp") }],
  ["merge", { noun: "the key `<<`", fits: scalarWhere((text) => text === "<<") }],
  ["map", { noun: "a map", fits: (node) => isMap(node) || isBlank(node) }],
  ["seq", { noun: "a list", fits: (node) => isSeq(node) || isBlank(node) }],
  ["binary", { noun: "base64", fits: scalarWhere((text) => /^[A-Za-z\d+/=\s]*$/.test(text)), isLost: true }],
  ["set", { noun: "a map", fits: isMap, isLost: true }],
  ["omap", { noun: "a list of pairs", fits: isPairList, isLost: true }],
  ["pairs", { noun: "a list of pairs", fits: isPairList, isLost: true }],
]);

/** The name of the standard tag that a node has, such as `int`, if it has one and it fits. */
export function standardTagOf(node: ParsedNode): string | undefined {
  const name = node.tag?.startsWith(PREFIX) ? node.tag.slice(PREFIX.length) : "";
  return STANDARD_TAGS.get(name)?.fits(node) ? name : undefined;
}

/** Refuses a standard tag that does not fit its value, and warns of a tag that cannot be kept. */
export function checkTag(node: ParsedNode, job: Job): void {
  if (!node.tag || node.tag === "!") return;
  const standard = node.tag.startsWith(PREFIX) ? STANDARD_TAGS.get(node.tag.slice(PREFIX.length)) : undefined;
  const written = brief(node.tag.replace(PREFIX, "!!"));
  if (standard && !standard.fits(node))
    job.refuseAt(
      node.range[0],
      `This is not ${standard.noun}, as its tag \`${written}\` says. Correct the value, or remove the tag.`,
    );
  else if (!standard || standard.isLost) job.warn("tag-dropped", `The tag \`${written}\` was dropped.`);
}
