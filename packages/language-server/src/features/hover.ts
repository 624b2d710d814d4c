import { TYPE_NAMES } from "@nice-data/core/internal";
import type { ValueNode } from "@nice-data/cst";
import {
  isCollection,
  isMap,
  Messages,
  Positions,
  Scalars,
  sizeOf,
  textOf,
  visible,
} from "@nice-data/cst/internal";
import type { PathInfo, SchemaType } from "@nice-data/schema";
import type { Hover, Position } from "vscode-languageserver";
import { keyRangeOf, type Document } from "../document.ts";
import { descriptionOf, markup, paragraphsOf, type Paragraph } from "../markup.ts";
import { spellValue } from "./completion/values.ts";

const MAX_SHOWN_LENGTH = 4000;
const MAX_SHOWN_MEMBERS = 50;

/** The path of what is at a position, what the schema says of it, and how it is read. */
export function hover(document: Document, position: Position, isMarkdown: boolean): Hover | null {
  const offset = document.offsetAt(position);
  const at = document.spanAt(offset);
  const span = at.node.type === "Fragment" ? at.parent! : at;
  const { node } = span;
  const keyRange =
    keyRangeOf(span) ?? (node.type === "Item" ? ([span.start, span.start + 1] as const) : undefined);
  // Between the lines of a block there are only comments and indentation.
  const isBetween = keyRange
    ? offset > keyRange[1]
    : at.node.type.startsWith("Block") || node.type === "Document";
  if (isBetween) return null;
  const path = Positions.pathOf(span);
  const info = document.describe(path);
  const paragraphs = [
    { code: path.length > 0 ? Messages.printPath(path) : "." },
    ...(info ? [...paragraphsOf(info), ...membersOf(info)] : []),
    ...readingOf(Positions.valueSpanOf(span).node as ValueNode, info),
  ];
  return {
    contents: markup(paragraphs, isMarkdown),
    range: document.rangeOf(keyRange ?? [span.start, span.end]),
  };
}

function membersOf({ members, description }: PathInfo): Paragraph[] {
  if (members.length === 0) return [];
  const choices = members.slice(0, MAX_SHOWN_MEMBERS).map((member) => ({
    code: visible(spellValue(member.value, { type: "Entry" }, true) || JSON.stringify(member.value)),
    // A lone constant has the description of the value itself, which is shown already.
    meaning: member.description === description ? undefined : descriptionOf(member),
  }));
  const rest = members.length - choices.length;
  return [
    { prose: "Values that the schema names:" },
    { choices },
    ...(rest > 0 ? [{ prose: `And ${rest} more.` }] : []),
  ];
}

function readingOf(node: ValueNode, info: PathInfo | undefined): Paragraph[] {
  if (isCollection(node)) {
    const size = sizeOf(node);
    const members = isMap(node) ? (size === 1 ? "entry" : "entries") : size === 1 ? "item" : "items";
    return [{ prose: `A ${isMap(node) ? "map" : "list"} of ${size} ${members}.` }];
  }
  if (node.type !== "Scalar") {
    const text = textOf(node);
    return text === ""
      ? [{ prose: "A string: empty text." }]
      : [{ prose: "A string, which is always text:" }, { code: shown(text) }];
  }
  if (info?.readAs && info.types.length > 0) return [{ prose: readingBySchema(info.readAs, info.types) }];
  const type = Scalars.apparentType(node.text);
  if (type) return [{ prose: `A scalar: ${TYPE_NAMES[type]} where the program allows that, and else text.` }];
  return [{ prose: node.text === "" ? "A scalar: empty text." : "A scalar: text." }];
}

function readingBySchema(type: SchemaType, allowed: readonly SchemaType[]): string {
  if (allowed.includes(type) || (type === "integer" && allowed.includes("number")))
    return `A scalar, which the schema reads as ${TYPE_NAMES[type]}.`;
  return `A scalar, which cannot be read as ${allowed.map((wanted) => TYPE_NAMES[wanted]).join(" or ")}.`;
}

/** With a sign for each line feed and tab, and for each space at the edge of a line. */
function shown(text: string): string {
  const dots = (spaces: string): string => "·".repeat(spaces.length);
  const lines = text.slice(0, MAX_SHOWN_LENGTH).split("\n");
  const marked = lines.map((line) => visible(line.replace(/^ +| +$/g, dots).replaceAll("\t", "→")));
  return marked.join("⏎\n") + (text.length > MAX_SHOWN_LENGTH ? "…" : "");
}
