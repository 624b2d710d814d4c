import type { Path, ValueNode } from "@nice-data/cst";
import { checkDepth, isCollection, isMap, sizeOf, textOf, unwrap, valueAt } from "@nice-data/cst/internal";
import type { Step } from "../rules/rule.ts";
import type { Datum, Leaf } from "./datum.ts";

/** A value at its place in a document. There is one for each, however many ways it is read. */
export class Spot {
  /** Absent for a scalar or a string. */
  readonly type: "object" | "array" | undefined;
  readonly depth: number;
  readonly root: Spot;
  /** The ways in which a scalar can be read, once they are known. */
  spellings: readonly Leaf[] | undefined = undefined;
  /** What a collection was read as, by the rules that it was read for. */
  readings: Map<string, Datum> | undefined = undefined;
  private known: ReadonlyMap<Step, Spot> | undefined = undefined;

  constructor(
    readonly node: ValueNode,
    readonly parent?: Spot,
    readonly step?: Step,
  ) {
    this.type = isCollection(node) ? (isMap(node) ? "object" : "array") : undefined;
    this.depth = parent ? parent.depth + 1 : 0;
    this.root = parent?.root ?? this;
  }

  /** Of a repeated key, the last counts. */
  get members(): ReadonlyMap<Step, Spot> {
    if (this.known) return this.known;
    const { node } = this;
    const members = new Map<Step, Spot>();
    if (isCollection(node)) checkDepth(this.depth);
    if (isMap(node))
      for (const { key, value } of node.entries) members.set(key, new Spot(unwrap(value), this, key));
    else if (isCollection(node))
      for (let index = 0; index < sizeOf(node); index++)
        members.set(index, new Spot(valueAt(node, index), this, index));
    return (this.known = members);
  }

  /** Of a scalar or a string. */
  get text(): string {
    const { node } = this;
    return node.type === "Scalar" ? node.text : isCollection(node) ? "" : textOf(node);
  }

  get path(): Path {
    const path: Step[] = this.parent ? [this.step!] : [];
    for (let at = this.parent; at?.parent; at = at.parent) path.push(at.step!);
    return path.reverse();
  }
}
