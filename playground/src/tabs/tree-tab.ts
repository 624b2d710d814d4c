import { parseCst, visit, type CstNode, type Range } from "@nice-data/cst";
import { element } from "../dom.ts";
import type { NiceEditor } from "../editor/nice-editor.ts";
import type { Tab } from "./tabs.ts";

interface Branch {
  readonly node: CstNode;
  readonly range: Range;
  readonly parent: Branch | undefined;
  readonly children: Branch[];
  readonly depth: number;
  isOpen: boolean;
}

/** A small tree starts open, and a large one with only its top. */
const OPEN_UP_TO = 400;
/** Children are shown this many at a time. */
const PAGE = 200;
const INDENT_PIXELS = 14;

/** The nodes of the syntax tree. Choosing one selects its text. */
export class TreeTab implements Tab {
  readonly title = "Tree";
  readonly panel: HTMLElement;
  private readonly tree = element("div", { class: "tree", role: "tree", "aria-label": "Syntax tree" });
  private source: string | undefined;
  private root: Branch | undefined;
  private chosen: Branch | undefined;
  private rows = new Map<Branch, HTMLElement>();
  private readonly shown = new WeakMap<Branch, number>();

  constructor(private readonly nice: NiceEditor) {
    const hint = element(
      "p",
      { class: "status" },
      "Every character of the text is in the tree. Choose a node to select it.",
    );
    this.panel = element("div", {}, this.tree, hint);
    this.tree.addEventListener("keydown", (event) => this.move(event));
  }

  refresh(): void {
    if (this.nice.text === this.source) return;
    this.source = this.nice.text;
    this.root = branchesOf(this.source);
    this.chosen = undefined;
    this.render();
  }

  private render(): void {
    this.rows = new Map();
    for (const pending = [this.root!]; pending.length > 0;) {
      const branch = pending.pop()!;
      this.rows.set(branch, this.rowFor(branch));
      if (branch.isOpen) pending.push(...branch.children.slice(0, this.shown.get(branch) ?? PAGE).reverse());
    }
    this.tree.replaceChildren(...this.rows.values());
  }

  private rowFor(branch: Branch): HTMLElement {
    const { node, children, depth, isOpen } = branch;
    const twisty = element(
      "span",
      { class: "twisty", "aria-hidden": "true" },
      children.length === 0 ? "" : isOpen ? "▾" : "▸",
    );
    const text = "key" in node ? node.key : "text" in node ? node.text : "";
    const label = this.isLastShown(branch) ? `${text}  (choose this to show more)` : text;
    const row = element(
      "div",
      { role: "treeitem" },
      twisty,
      element("span", { class: "type" }, node.type),
      element("span", { class: "text" }, label.slice(0, 200)),
    );
    Object.assign(row, { ariaLevel: String(depth + 1), ariaSelected: String(branch === this.chosen) });
    row.tabIndex = branch === (this.chosen ?? this.root) ? 0 : -1;
    if (children.length > 0) row.ariaExpanded = String(isOpen);
    row.style.paddingLeft = `${6 + depth * INDENT_PIXELS}px`;
    row.addEventListener("click", ({ target }) => {
      if (target === twisty) branch.isOpen = !isOpen;
      this.choose(branch);
    });
    return row;
  }

  private isLastShown(branch: Branch): boolean {
    const siblings = branch.parent?.children ?? [];
    const count = (branch.parent && this.shown.get(branch.parent)) ?? PAGE;
    return siblings.length > count && siblings[count - 1] === branch;
  }

  private choose(branch: Branch): void {
    if (this.isLastShown(branch))
      this.shown.set(branch.parent!, (this.shown.get(branch.parent!) ?? PAGE) + PAGE);
    this.chosen = branch;
    this.nice.select(branch.range);
    this.render();
    this.rows.get(branch)!.focus();
  }

  private move(event: KeyboardEvent): void {
    const branch = this.chosen ?? this.root!;
    const order = [...this.rows.keys()];
    const at = order.indexOf(branch);
    const isParent = branch.children.length > 0;
    const targets: Record<string, Branch | undefined> = {
      ArrowDown: order[at + 1],
      ArrowUp: order[at - 1],
      ArrowRight: branch.isOpen ? branch.children[0] : branch,
      ArrowLeft: isParent && branch.isOpen ? branch : branch.parent,
      Home: order[0],
      End: order.at(-1),
      Enter: branch,
    };
    if (!(event.key in targets)) return;
    event.preventDefault();
    const target = targets[event.key] ?? branch;
    if (target === branch && /Right|Left/.test(event.key)) branch.isOpen = event.key === "ArrowRight";
    this.choose(target);
  }
}

function branchesOf(text: string): Branch {
  const all: Branch[] = [];
  let current: Branch | undefined;
  visit(parseCst(text), {
    enter(node, { range }) {
      const branch = {
        node,
        range,
        parent: current,
        children: [],
        depth: (current?.depth ?? -1) + 1,
        isOpen: false,
      };
      current?.children.push(branch);
      all.push((current = branch));
    },
    leave: () => (current = current!.parent),
  });
  for (const branch of all) branch.isOpen = all.length <= OPEN_UP_TO || branch.depth < 2;
  return all[0]!;
}
