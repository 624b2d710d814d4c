// Reads old values (nodes) and new ones (`Data`) through the same functions, so that they can be compared.
import { checkDepth } from "../../limits.ts";
import { isCollection, isMap, sizeOf, stepAt, textOf, valueAt } from "../../tree/access.ts";
import type { ValueNode } from "../../tree/types.ts";
import { isCollectionData, type Data } from "../../write/data.ts";

/** An old value or a new one. */
export type Content = ValueNode | Data;

/** Numbers contents so that equal ones, old or new, get the same number. Key order does not count. */
export class Numbering {
  private readonly bySpelling = new Map<string, number>();
  private readonly ofCollections = new Map<Content, number>();

  constructor(private readonly normalize: (text: string) => string) {}

  of(content: Content, depth = 0): number {
    if ("kind" in content && content.kind === "node") return this.of(content.node, depth);
    if (kindOf(content) === "leaf") return this.intern(`"${this.normalize(leafText(content))}`);
    let id = this.ofCollections.get(content);
    if (id === undefined) {
      const parts = this.partsOf(content, depth);
      id = this.intern(
        kindOf(content) === "map" ? `{${parts.sort((a, b) => a - b).join()}` : `[${parts.join()}`,
      );
      this.ofCollections.set(content, id);
    }
    return id;
  }

  private partsOf(content: Content, depth = 0): number[] {
    checkDepth(depth);
    const parts: number[] = [];
    for (const [step, value] of membersIn(content)) {
      const id = this.of(value, depth + 1);
      parts.push(typeof step === "string" ? this.intern(`${id}:${step}`) : id);
    }
    return parts;
  }

  private intern(spelling: string): number {
    const id = this.bySpelling.get(spelling) ?? this.bySpelling.size;
    this.bySpelling.set(spelling, id);
    return id;
  }
}

/** The text of a scalar or a string. */
export function leafText(content: Content): string {
  if ("kind" in content && content.kind === "node") return leafText(content.node);
  return "text" in content ? content.text : "fragments" in content ? textOf(content) : "";
}

/** The keys or indexes of a collection, with its values; none for anything else. */
export function membersIn(content: Content): (readonly [string | number, Content])[] {
  if (!("kind" in content)) {
    return isCollection(content)
      ? Array.from({ length: sizeOf(content) }, (_, at) => [stepAt(content, at), valueAt(content, at)])
      : [];
  }
  if (content.kind === "node") return membersIn(content.node);
  return isCollectionData(content) ? content.members.map(({ step, value }) => [step, value]) : [];
}

/** Whether it is a map, a list, or neither. */
export function kindOf(content: Content): "map" | "list" | "leaf" {
  if (!("kind" in content)) return isMap(content) ? "map" : isCollection(content) ? "list" : "leaf";
  if (content.kind === "node") return kindOf(content.node);
  return isCollectionData(content) ? content.kind : "leaf";
}
