// Reads each block as soon as the parser has closed it, and drops its nodes. The garbage collector then never
// has to copy a whole tree, which is slow for a large file.
import type { ValueNode } from "@nice-data/cst";
import { TreeBuilder, type ContentNode } from "@nice-data/cst/internal";
import type { Demand } from "../rules/plan.ts";
import type { Rule } from "../rules/rule.ts";
import { DirectReader, type ReadBlock } from "./direct.ts";
import type { Reader } from "./reader.ts";

/** Builds a tree in which most blocks are a `ReadBlock`. Only `valueOfRoot` can read that tree. */
export class EarlyReader extends TreeBuilder {
  private readonly direct: DirectReader;
  /** What is asked of the top and of each open block; nothing where later lines may still decide that. */
  private readonly demands: (Demand | undefined)[];

  constructor(
    reader: Reader,
    private readonly rule: Rule,
  ) {
    super();
    this.direct = new DirectReader(reader, true);
    this.demands = [reader.book.demand([rule])];
  }

  override addTrivia(): void {
    // Comments and empty lines add no data, and an error line has already caused a throw.
  }

  override openBlock(): void {
    const owner = this.lastMember;
    const step = owner.type === "Entry" ? owner.key : this.blockSize - 1;
    const outer = this.demands.at(-1);
    this.demands.push(outer && this.direct.demandAt(outer, step));
    super.openBlock();
  }

  override closeBlock(): void {
    super.closeBlock();
    const demand = this.demands.pop();
    if (!demand) return;
    const value = this.direct.read(this.lastMember.value, demand, this.demands.length);
    this.setLastValue({ type: "ReadBlock", value } satisfies ReadBlock as unknown as ContentNode);
  }

  /** As `readIfValid`, for the top of the finished tree. */
  valueOfRoot(root: ValueNode): unknown {
    return this.direct.readRoot(root, this.rule);
  }
}
