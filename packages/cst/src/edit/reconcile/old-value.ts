import { isBlockCollection, membersOf, stepAt, unwrap, valueAt } from "../../tree/access.ts";
import type {
  CollectionNode,
  ContentNode,
  MemberLineNode,
  Path,
  TriviaNode,
  ValueNode,
} from "../../tree/types.ts";
import type { Site } from "../../write/site.ts";
import type { ValueInContext } from "../comments/take-along.ts";

/** An old value, with what is around it. */
export class OldValue implements ValueInContext {
  private constructor(
    readonly content: ContentNode,
    readonly member: MemberLineNode | undefined,
    readonly after: readonly TriviaNode[],
    readonly parent: OldValue | undefined,
    private readonly index: number,
    /** Of the value that is being edited, which this is or lies in. */
    private readonly site: Site,
  ) {}

  /** The value that is being edited. */
  static at(content: ContentNode, after: readonly TriviaNode[], site: Site): OldValue {
    return new OldValue(content, undefined, after, undefined, 0, site);
  }

  get node(): ValueNode {
    return unwrap(this.content);
  }

  get isRoot(): boolean {
    return !this.parent && this.site.isRoot;
  }

  get isFirstOfFile(): boolean {
    return this.index === 0 && this.parent?.isRoot === true;
  }

  get step(): string | number | undefined {
    return this.parent && stepAt(this.parent.node as CollectionNode, this.index);
  }

  get path(): Path {
    return this.parent ? [...this.parent.path, this.step!] : this.site.path;
  }

  /** The place of a member of the collection here. */
  child(index: number): OldValue {
    const collection = this.node as CollectionNode;
    const lines = isBlockCollection(collection) ? membersOf(collection) : undefined;
    const member = lines?.[index];
    const after = lines?.[index + 1]?.leading ?? this.after;
    return new OldValue(member?.value ?? valueAt(collection, index), member, after, this, index, this.site);
  }
}
