import { TextBuilder } from "../text-builder.ts";
import type { CstNode } from "./types.ts";
import { walk, type Walker } from "./walk.ts";

class TextCollector extends TextBuilder implements Walker {
  text(piece: string): void {
    this.add(piece);
  }

  margin(piece: string): void {
    this.add(piece);
  }
}

/** The text of a tree or a node, exactly as written: `printCst(parseCst(text)) === text`. */
export function printCst(node: CstNode): string {
  const collector = new TextCollector();
  walk(node, collector);
  return collector.toString();
}
