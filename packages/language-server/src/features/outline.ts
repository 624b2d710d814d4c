import { brief, isCollection, isMap, Positions, Scalars, textOf, type Span } from "@nice-data/cst/internal";
import type { ValueNode } from "@nice-data/cst";
import { SymbolKind, type DocumentSymbol, type SymbolInformation } from "vscode-languageserver";
import type { Client } from "../client.ts";
import { keyRangeOf, type Document } from "../document.ts";

/** Levels are listed whole, from the top, for as long as they stay within these. */
const MAX_SYMBOLS = 50_000;
const MAX_DEPTH = 64;

const SCALAR_KINDS = { number: SymbolKind.Number, boolean: SymbolKind.Boolean, null: SymbolKind.Null };

/** The entries and items of a document, as a tree. */
export function outline(document: Document, client: Client): DocumentSymbol[] {
  const top: DocumentSymbol[] = [];
  let level = document.cst.value ? [{ holder: Positions.spansOf(document.cst).root, symbols: top }] : [];
  for (let [depth, count] = [0, 0]; depth < MAX_DEPTH && level.length > 0; depth++) {
    count += level.reduce((sum, { holder }) => sum + membersOf(holder).length, 0);
    if (count > MAX_SYMBOLS && depth > 0) break;
    level = level.flatMap(({ holder, symbols }) =>
      membersOf(holder)
        .slice(0, MAX_SYMBOLS)
        .map((member) => {
          const children: DocumentSymbol[] = [];
          symbols.push({ ...symbolOf(document, member, client), children });
          return { holder: member, symbols: children };
        }),
    );
  }
  return top;
}

/** For a client that takes no tree. */
export function flatOutline(document: Document, client: Client): SymbolInformation[] {
  const flatten = (symbols: readonly DocumentSymbol[], containerName?: string): SymbolInformation[] =>
    symbols.flatMap(({ name, kind, range, children = [] }) => [
      { name, kind, containerName, location: { uri: document.uri, range } },
      ...flatten(children, name),
    ]);
  return flatten(outline(document, client));
}

function membersOf(holder: Span): readonly Span[] {
  const { node, children } = Positions.valueSpanOf(holder);
  return isCollection(node) ? children : [];
}

function symbolOf(document: Document, member: Span, client: Client): DocumentSymbol {
  const { node, start, end, index } = member;
  const value = Positions.valueSpanOf(member).node as ValueNode;
  const name = "key" in node ? brief(node.key) : String(index);
  return {
    // Editors refuse a name that is only whitespace.
    name: name.trim() || '""',
    detail: isCollection(value) ? undefined : brief(value.type === "Scalar" ? value.text : textOf(value)),
    kind: kindsOf(value).find((kind) => client.knowsSymbol(kind))!,
    range: document.rangeOf([start, end]),
    selectionRange: document.rangeOf(keyRangeOf(member) ?? [start, Math.min(start + 1, end)]),
  };
}

/** The best kind first. Every client knows the last. */
function kindsOf(value: ValueNode): SymbolKind[] {
  if (isCollection(value)) return isMap(value) ? [SymbolKind.Object, SymbolKind.Module] : [SymbolKind.Array];
  const type = value.type === "Scalar" ? Scalars.apparentType(value.text) : undefined;
  return type ? [SCALAR_KINDS[type], SymbolKind.Constant] : [SymbolKind.String];
}
