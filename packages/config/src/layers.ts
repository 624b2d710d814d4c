// Lays files and variables over each other, and remembers which of them gave each value.
import type { DecodeOptions } from "@nice-data/core";
import { entriesThatCount } from "@nice-data/core/internal";
import type { EntryNode, InlineEntryNode, Path, ValueNode } from "@nice-data/cst";
import { isMap, unwrap, Writing } from "@nice-data/cst/internal";
import type { SettingsFile } from "./files.ts";

/** An environment variable that sets the value at `path`. */
export interface Variable {
  readonly name: string;
  readonly text: string;
  readonly path: readonly string[];
  /** How to write it, if the schema wants a list or a map and its text is neither. */
  readonly advice?: string | undefined;
}

/** A map, whose entries may come from several layers; or any other value, which comes whole from one. */
export interface Setting {
  /** For a map, the last layer that has it. Absent for the top of no layers at all. */
  readonly source: SettingsFile | Variable | undefined;
  readonly value: Map<string, Setting> | ValueNode;
}

/** Lays a value over what is there: maps merge by key, and anything else replaces. */
export function layOver(
  below: Setting | undefined,
  node: ValueNode,
  source: SettingsFile | Variable,
  options: DecodeOptions,
): Setting {
  if (!isMap(node)) return { source, value: node };
  const entries = new Map(entriesOf(below));
  for (const { key, value } of entriesThatCount<EntryNode | InlineEntryNode>(node.entries, () => [], options))
    entries.set(key, layOver(entries.get(key), unwrap(value), source, options));
  return { source, value: entries };
}

/** Lays a variable's value over what is at its path. The maps on the way keep the file that they are in. */
export function layAt(
  below: Setting | undefined,
  node: ValueNode,
  variable: Variable,
  options: DecodeOptions,
  depth = 0,
): Setting {
  const key = variable.path[depth];
  if (key === undefined) return layOver(below, node, variable, options);
  const entries = new Map(entriesOf(below));
  entries.set(key, layAt(entries.get(key), node, variable, options, depth + 1));
  return { source: entriesOf(below) ? below!.source : variable, value: entries };
}

/** Nothing if the setting is no map. */
export function entriesOf(setting: Setting | undefined): ReadonlyMap<string, Setting> | undefined {
  return setting?.value instanceof Map ? setting.value : undefined;
}

/** The setting at a path; or, if the path leads into a list or to nothing, the last one on the way. */
export function settingAt(top: Setting, path: Path): Setting {
  let setting = top;
  for (const step of path) {
    const next = entriesOf(setting)?.get(String(step));
    if (!next) break;
    setting = next;
  }
  return setting;
}

/** The merged value, for the schema to read. */
export function nodeOf({ value }: Setting): ValueNode {
  if (!(value instanceof Map)) return value;
  return Writing.assembleMap([...value].map(([key, setting]) => [key, nodeOf(setting)]));
}

/** The variables that gave the setting, or anything in it. */
export function variablesIn(setting: Setting): Variable[] {
  const inner = [...(entriesOf(setting)?.values() ?? [])].flatMap(variablesIn);
  return isVariable(setting.source) ? [setting.source, ...inner] : inner;
}

/** Tells a variable from a file. */
export function isVariable(source: Setting["source"]): source is Variable {
  return source !== undefined && "name" in source;
}
