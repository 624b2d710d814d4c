import type { EntryNode, InlineEntryNode, Path, ValueNode } from "@nice-data/cst";
import { checkDepth, isCollection, isMap, sizeOf, textOf, unwrap, valueAt } from "@nice-data/cst/internal";
import type { ReadOptions } from "../../options.ts";
import { entriesThatCount } from "../../values/entries.ts";
import type { Step } from "../rules/rule.ts";

/** A value at its place in a document. There is one for each, however many ways it is read. */
export class Spot {
  /** Absent for a scalar or a string. */
  readonly type: "object" | "array" | undefined;
  readonly root: Spot;
  private known: ReadonlyMap<Step, Spot> | undefined = undefined;

  /** Without a parent, it is the top of a document or of a part that is read by itself. */
  constructor(
    readonly node: ValueNode,
    private readonly options: ReadOptions,
    readonly depth = 0,
    readonly parent?: Spot,
    readonly step?: Step,
  ) {
    this.type = isCollection(node) ? (isMap(node) ? "object" : "array") : undefined;
    this.root = parent?.root ?? this;
  }

  get members(): ReadonlyMap<Step, Spot> {
    if (this.known) return this.known;
    const { node, options, depth } = this;
    const members = new Map<Step, Spot>();
    const add = (step: Step, member: ValueNode): unknown =>
      members.set(step, new Spot(member, options, depth + 1, this, step));
    if (isCollection(node)) checkDepth(depth);
    if (isMap(node)) {
      const entries = entriesThatCount<EntryNode | InlineEntryNode>(node.entries, () => this.path, options);
      for (const { key, value } of entries) add(key, unwrap(value));
    } else if (isCollection(node))
      for (let index = 0; index < sizeOf(node); index++) add(index, valueAt(node, index));
    return (this.known = members);
  }

  /** The text of a scalar or a string. It is empty for a collection. */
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
