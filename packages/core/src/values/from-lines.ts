import type { Path } from "@nice-data/cst";
import {
  BlockLines,
  checkCount,
  LIMITS,
  NiceError,
  Parsing,
  Pool,
  Scalars,
  Stack,
  type Builder,
  type SourceLine,
} from "@nice-data/cst/internal";
import type { ParseOptions } from "../options.ts";
import { duplicateReason, setOwn, type Position } from "./entries.ts";

type MapValue = Record<string, unknown> | Map<string, unknown>;

/** What a frame is making. Numbers, since engines compare those fastest. */
const enum Kind {
  Nothing,
  Map,
  List,
  String,
  /** The value of a line without a marker. */
  Single,
}

/** A block or an inline collection that is being read. */
class LineFrame {
  kind = Kind.Nothing;
  /** A map, a string so far, or the one value of a line without a marker. A list's items are on a stack. */
  value: unknown = undefined;
  firstItem = 0;
  size = 0;
  /** The key of the entry whose value is being read, or `undefined` if that value is to be dropped. */
  key: string | undefined = undefined;
  /** A bit for the hash of each key: most new keys need no search for an earlier one. */
  keyBits = 0;
  /** The last line has nothing after its marker, and a block may still come. */
  isWaiting = false;
  positions: Map<string, Position> | undefined = undefined;

  constructor(readonly parent: LineFrame | undefined) {}
}

/** A repeated key. Inside brackets, `path` starts at them. */
interface Duplicate {
  readonly path: Path;
  readonly column: number;
  readonly first: Position | undefined;
}

/**
 * The pool of keys is kept between documents, because JavaScript engines must look up each new string
 * before it can name a property. This leaks no source text: a string that has named a property no longer
 * refers to the text that it was cut from.
 */
let propertyNames: Pool | undefined;

/** Makes the value straight from the parser's lines, with no tree. It takes no `scalars` function. */
export class ValueBuilder implements Builder {
  private block = new LineFrame(undefined);
  private inline: LineFrame | undefined = undefined;
  private readonly blockItems = new Stack<unknown>();
  private readonly inlineItems = new Stack<unknown>();
  /** The last inline collection that was closed. */
  private closed: unknown = undefined;
  /** A repeated key that was found. It is thrown only once its line has proved to have no syntax fault. */
  private duplicate: Duplicate | undefined = undefined;
  private readonly keys: Pool;
  private readonly usesMaps: boolean;
  private readonly infers: boolean;

  /** Without `keepsPositions`, which is slower, the error for a repeated key does not say where it first was. */
  constructor(
    private readonly options: ParseOptions,
    private readonly keepsPositions: boolean,
  ) {
    this.usesMaps = options.maps === "map";
    this.keys = this.usesMaps ? new Pool() : (propertyNames ??= new Pool());
    this.infers = options.scalars === "infer";
  }

  /** The document's value, or nothing if it has no data. */
  finish(): unknown {
    return this.valueOf(this.block, this.blockItems);
  }

  addTrivia(): void {
    // Comments and empty lines add no data, and an error line has already caused a throw.
  }

  retractRoot(): void {
    // The parser calls this only with a fault, which throws, so there is nothing to undo.
  }

  addLine(line: SourceLine): void {
    const { block, blockItems } = this;
    const { kind, form } = line;
    if (kind === "Fragment") return this.addFragment(line);
    if (block.kind === Kind.Nothing)
      this.begin(block, kind === "Entry" ? Kind.Map : kind === "Item" ? Kind.List : Kind.Single, blockItems);
    else if (block.isWaiting) this.add(block, "", blockItems);
    const inBrackets = this.duplicate;
    if (kind === "Entry") {
      this.duplicate = undefined;
      this.addKey(block, line, line.contentStart, line.keyEnd);
      if (this.duplicate) this.throwDuplicate([], this.duplicate, line);
    }
    if (inBrackets) this.throwDuplicate(pathOf(block), inBrackets, line);
    if (form === "nothing") block.isWaiting = true;
    else if (form === "scalar")
      this.add(block, this.scalar(line, line.valueStart, line.contentEnd), blockItems);
    else this.add(block, form === "inline" ? this.closed : line.stringText, blockItems);
  }

  openBlock(): void {
    this.block = new LineFrame(this.block);
  }

  closeBlock(): void {
    const value = this.valueOf(this.block, this.blockItems);
    this.block = this.block.parent!;
    this.add(this.block, value, this.blockItems);
  }

  openInline(_line: SourceLine, _start: number, isMap: boolean, depth: number): void {
    this.inline = new LineFrame(depth === 0 ? undefined : this.inline);
    this.begin(this.inline, isMap ? Kind.Map : Kind.List, this.inlineItems);
  }

  addInlineKey(line: SourceLine, start: number, keyEnd: number): void {
    this.addKey(this.inline!, line, start, keyEnd);
  }

  addInlineScalar(line: SourceLine, start: number, stop: number): void {
    this.add(this.inline!, this.scalar(line, start, stop), this.inlineItems);
  }

  closeInline(): void {
    this.closed = this.valueOf(this.inline!, this.inlineItems);
    this.inline = this.inline!.parent;
    if (this.inline) this.add(this.inline, this.closed, this.inlineItems);
  }

  private begin(frame: LineFrame, kind: Kind, items: Stack<unknown>): void {
    frame.kind = kind;
    if (kind === Kind.Map) frame.value = this.usesMaps ? new Map() : {};
    else frame.firstItem = items.size;
  }

  private addFragment(line: SourceLine): void {
    const { block } = this;
    const before =
      block.kind === Kind.Nothing ? "" : (block.value as string) + BlockLines.joinerOf(line.sigil);
    block.kind = Kind.String;
    block.value = before + line.stringText;
  }

  private scalar(line: SourceLine, start: number, stop: number): unknown {
    const text = Parsing.slice(line.text, start, stop);
    return this.infers ? Scalars.infer(text) : text;
  }

  private add(frame: LineFrame, value: unknown, items: Stack<unknown>): void {
    frame.isWaiting = false;
    frame.size++;
    if (frame.kind === Kind.List) items.push(value);
    else if (frame.kind === Kind.Single) frame.value = value;
    else if (frame.key === undefined) return;
    else if (this.usesMaps) (frame.value as Map<string, unknown>).set(frame.key, value);
    else setOwn(frame.value as Record<string, unknown>, frame.key, value);
  }

  private valueOf(frame: LineFrame, items: Stack<unknown>): unknown {
    if (frame.isWaiting) this.add(frame, "", items);
    return frame.kind === Kind.List ? items.takeFrom(frame.firstItem) : frame.value;
  }

  private addKey(frame: LineFrame, line: SourceLine, start: number, stop: number): void {
    const key = (frame.key = this.keys.string(line.text, start, stop));
    const bit = 1 << (this.keys.hash % 29);
    const column = start - line.start + 1;
    if ((frame.keyBits & bit) !== 0 && has(frame.value as MapValue, key, this.usesMaps))
      return this.repeatKey(frame, key, column);
    frame.keyBits |= bit;
    checkCount(LIMITS.keys, frame.size + 1);
    if (this.keepsPositions) (frame.positions ??= new Map()).set(key, { line: line.number, column });
  }

  private repeatKey(frame: LineFrame, key: string, column: number): void {
    const { duplicateKeys = "error" } = this.options;
    frame.size--;
    if (duplicateKeys === "error")
      this.duplicate ??= { path: pathOf(frame), column, first: frame.positions?.get(key) };
    else if (duplicateKeys === "first") frame.key = undefined;
    else if (this.usesMaps) (frame.value as Map<string, unknown>).delete(key);
    else Reflect.deleteProperty(frame.value as object, key);
  }

  private throwDuplicate(outer: Path, { path, column, first }: Duplicate, line: SourceLine): never {
    throw new NiceError("duplicate-key", duplicateReason(path.at(-1) as string, first), {
      fileName: this.options.fileName,
      line: line.number,
      column,
      lineText: line.written,
      path: [...outer, ...path],
    });
  }
}

function has(map: MapValue, key: string, isMap: boolean): boolean {
  return isMap ? (map as Map<string, unknown>).has(key) : Object.hasOwn(map, key);
}

/** The path of the value that is being read in a frame. */
function pathOf(innermost: LineFrame): Path {
  const path: (string | number)[] = [];
  for (let frame: LineFrame | undefined = innermost; frame; frame = frame.parent)
    if (frame.kind !== Kind.Single) path.push(frame.kind === Kind.Map ? frame.key! : frame.size);
  return path.reverse();
}
