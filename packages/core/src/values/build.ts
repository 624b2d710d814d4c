import type { EntryNode, InlineEntryNode, ItemNode, Path, ValueNode } from "@nice-data/cst";
import {
  checkCount,
  LIMITS,
  Scalars,
  textOf,
  type CollectionNode,
  type ContentNode,
} from "@nice-data/cst/internal";
import type { ParseOptions } from "../options.ts";
import { entriesThatCount, setOwn } from "./entries.ts";

type AnyEntryNode = EntryNode | InlineEntryNode;

/** A collection whose value exists, but is not filled yet. */
interface UnfilledCollection {
  readonly parent: UnfilledCollection | undefined;
  readonly isMap: boolean;
  readonly members: readonly (AnyEntryNode | ItemNode | ValueNode)[];
  readonly value: unknown;
  /** The index of the next member. */
  next: number;
}

/** The value of a node of any depth. Scalars are converted in source order, and their paths start with `base`. */
export function buildValue(root: ValueNode, options: ParseOptions, base: Path = []): unknown {
  return new TreeReader(options, base).build(root);
}

class TreeReader {
  private frame: UnfilledCollection | undefined;
  private readonly usesMaps: boolean;
  private readonly scalars: NonNullable<ParseOptions["scalars"]>;

  constructor(
    private readonly options: ParseOptions,
    private readonly base: Path,
  ) {
    this.usesMaps = options.maps === "map";
    this.scalars = options.scalars ?? "text";
  }

  build(root: ContentNode): unknown {
    const value = this.start(root);
    for (let frame = this.frame; frame; frame = this.frame) {
      if (frame.next === frame.members.length) this.frame = frame.parent;
      else if (frame.isMap) this.fillMap(frame);
      else this.fillList(frame);
    }
    return value;
  }

  /** Goes on until the map is full, or a collection in it has to be filled first. */
  private fillMap(frame: UnfilledCollection): void {
    const entries = frame.members as readonly AnyEntryNode[];
    do {
      const entry = entries[frame.next++]!;
      const value = this.start(entry.value);
      if (this.usesMaps) (frame.value as Map<string, unknown>).set(entry.key, value);
      else setOwn(frame.value as Record<string, unknown>, entry.key, value);
    } while (this.frame === frame && frame.next < entries.length);
  }

  private fillList(frame: UnfilledCollection): void {
    const items = frame.members as readonly (ItemNode | ValueNode)[];
    do {
      const index = frame.next++;
      const item = items[index]!;
      (frame.value as unknown[])[index] = this.start(item.type === "Item" ? item.value : item);
    } while (this.frame === frame && frame.next < items.length);
  }

  /** A leaf's value, or a collection that is still empty and now has the top frame. */
  private start(node: ContentNode): unknown {
    switch (node.type) {
      case "Scalar":
        return this.scalars === "text"
          ? node.text
          : this.scalars === "infer"
            ? Scalars.infer(node.text)
            : this.scalars(node.text, this.path());
      case "InlineString":
      case "BlockString":
        return textOf(node);
      case "ValueLine":
        return this.start(node.value);
      default:
        return this.open(node);
    }
  }

  private open(node: CollectionNode): unknown {
    if (node.type === "BlockList" || node.type === "InlineList")
      return this.push(false, node.items, new Array(node.items.length));
    const members = entriesThatCount<AnyEntryNode>(node.entries, () => this.path(), this.options);
    checkCount(LIMITS.keys, members.length);
    return this.push(true, members, this.usesMaps ? new Map() : {});
  }

  private push(isMap: boolean, members: UnfilledCollection["members"], value: unknown): unknown {
    this.frame = { parent: this.frame, isMap, members, value, next: 0 };
    return value;
  }

  private path(): Path {
    const path: (string | number)[] = [];
    for (let frame = this.frame; frame; frame = frame.parent) {
      path.push(frame.isMap ? (frame.members[frame.next - 1] as AnyEntryNode).key : frame.next - 1);
    }
    return [...this.base, ...path.reverse()];
  }
}
