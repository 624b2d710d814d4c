import type { CstNode } from "./types.ts";
import { walk, type Walker } from "./walk.ts";

class Printer implements Walker {
  output = "";

  text(piece: string): void {
    this.output += piece;
  }

  margin(piece: string): void {
    this.output += piece;
  }
}

/** The text of a tree or a node, exactly as written: `printCst(parseCst(text)) === text`. */
export function printCst(node: CstNode): string {
  const printer = new Printer();
  walk(node, printer);
  return printer.output;
}
