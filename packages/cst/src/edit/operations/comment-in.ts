import { brief, NiceError } from "../../errors.ts";
import { isWhitespace } from "../../characters.ts";
import { isDirective } from "../../spelling/directives.ts";
import { isSchemaLine } from "../../spelling/schema-line.ts";
import { textProblem } from "../../spelling/writable.ts";
import { isBlockCollection, linesOf, membersOf } from "../../tree/access.ts";
import { blockOf, withLeading } from "../../tree/build.ts";
import { CommentNode, EmptyLineNode, type DocumentNode } from "../../tree/nodes.ts";
import type { Path, TriviaNode } from "../../tree/types.ts";
import { changeDocument, checkEditable, forgetKnownStyle, type Change } from "../path/change-document.ts";
import { asBlock, checkOpened } from "../rearrange/open-brackets.ts";
import { changeMember, mustExist, type MemberChange } from "./descend.ts";
import { checkPath } from "../path/lookup.ts";
import { isBannerLine } from "../comments/banners.ts";
import {
  hasComment,
  isFileWideDirective,
  commentBounds,
  startOfAdjacent,
  type Run,
} from "../comments/ownership.ts";
import { find, isFirstOfFile } from "./get-in.ts";

/**
 * The comment directly above the entry or item at `path`, its lines joined by line feeds and without
 * tool directives; `undefined` if there is none. For the empty path it is the file's header.
 */
export function getCommentIn(cst: DocumentNode, path: Path): string | undefined {
  const found = find(cst, path);
  const member = found?.member;
  let run: Run = [];
  if (path.length === 0) run = splitHeader(cst)[1];
  else if (member)
    run = member.leading.slice(commentBounds(member.leading, member.indent, isFirstOfFile(found)).own);
  const lines = run.filter(isProse).map(proseOf);
  return lines.length > 0 ? lines.join("\n") : undefined;
}

/**
 * Gives a new tree with `text` as the comment that `getCommentIn` reads; `undefined` removes it.
 * Text that would not be read back there, such as a banner, is refused.
 */
export function setCommentIn(cst: DocumentNode, path: Path, text: string | undefined): DocumentNode {
  checkPath(path);
  checkEditable(cst);
  const isThere = path.length === 0 || find(cst, path) !== undefined;
  if (isThere && getCommentIn(cst, path) === text) return cst;
  const lines = text === undefined ? [] : checkedLines(text, path);
  if (path.length > 0) return changeMember(cst, path, setOwnComment(lines, path), mustExist(path));
  if (hasHeader(cst, lines)) return cst;
  const edited = changeDocument(cst, setHeader(lines));
  if (text !== undefined && !hasHeader(edited, lines)) throw unclearHeader();
  return edited;
}

function setOwnComment(lines: readonly string[], path: Path): MemberChange {
  return (target, site, _, index) => {
    if (site.inline) return undefined;
    forgetKnownStyle(site.style);
    const { eol } = site.style;
    const members = membersOf(asBlock(target, site).value);
    const member = members[index]!;
    const startOfOwn = (run: Run): number =>
      commentBounds(run, member.indent, site.isRoot && index === 0).own;
    const above = member.leading.slice(0, startOfOwn(member.leading));
    const own = withProse(member.leading.slice(above.length), lines, member.indent, eol);
    // An empty line keeps a notice above from taking in a comment that reads like more of it.
    const leading = [
      [...above, ...own],
      [...above, new EmptyLineNode(eol), ...own],
    ].find((run) => run.slice(startOfOwn(run)).filter(isProse).length === lines.length);
    if (!leading) throw notOwnComment(lines, path);
    const value = blockOf(members.with(index, withLeading(member, leading)));
    checkOpened(value, site);
    return { value, after: target.after };
  };
}

function notOwnComment(lines: readonly string[], path: Path): NiceError {
  const banner = lines.find((line) => isBannerLine(` ${line}`));
  const reason =
    banner === undefined
      ? "This comment would be the file's licence notice or schema line, not this entry's or item's own. Reword it, or set it with the empty path."
      : `The comment \`${brief(banner)}\` would be a section's banner, not this entry's or item's own. Remove its run of marks.`;
  return new NiceError("unrepresentable", reason, { path });
}

/** True if the header is `lines`. A schema line among them is no part of the header, and is looked for apart. */
function hasHeader(cst: DocumentNode, lines: readonly string[]): boolean {
  const prose = lines.filter((line) => !isSchemaLine(line));
  if (getCommentIn(cst, []) !== (prose.length > 0 ? prose.join("\n") : undefined)) return false;
  const present = splitHeader(cst).flat().filter(namesSchema).map(proseOf);
  return prose.length === lines.length || present.join("\n") === lines.filter(isSchemaLine).join("\n");
}

function unclearHeader(): NiceError {
  return new NiceError(
    "unrepresentable",
    "This header could not be told from the other comments at the top of the file, such as a licence notice. Put an empty line below those, and include them in the text.",
    { path: [] },
  );
}

function isProse(line: TriviaNode): line is CommentNode {
  return line.type === "Comment" && !isDirective(line.text) && !isSchemaLine(line.text);
}

function namesSchema(line: TriviaNode): line is CommentNode {
  return line.type === "Comment" && isSchemaLine(line.text);
}

function proseOf({ text }: CommentNode): string {
  return text.startsWith(" ") ? text.slice(1) : text;
}

function checkedLines(text: unknown, path: Path): string[] {
  const refuse = (reason: string): never => {
    throw new NiceError("unrepresentable", reason, { path });
  };
  if (typeof text !== "string") return refuse("A comment must be a string. Pass `undefined` to remove one.");
  const problem = textProblem(text);
  if (problem) refuse(problem);
  const lines = text.split("\n");
  for (const line of lines) {
    if (isWhitespace(line.charCodeAt(line.length - 1)))
      refuse("A comment's line cannot end in whitespace. Trim it.");
    if (isDirective(line))
      refuse(`Tools would take the comment \`${brief(line)}\` for a directive. Reword it.`);
  }
  return lines;
}

/** `run` with its prose replaced. File directives stay above new prose, and line directives below. */
function withProse(run: Run, lines: readonly string[], indent: string, eol: string): Run {
  const old = run.filter(isProse);
  const fresh = lines.map((line, at) =>
    old[at] && proseOf(old[at]) === line ? old[at] : new CommentNode(indent, line && ` ${line}`, eol),
  );
  // A file names one schema.
  if (lines.some(isSchemaLine) && run.some(namesSchema))
    return withProse(
      run.filter((line) => !namesSchema(line)),
      lines,
      indent,
      eol,
    );
  if (old.length === 0) {
    const at = run.findLastIndex((line) => isFileWideDirective(line) || namesSchema(line)) + 1;
    return [...run.slice(0, at), ...fresh, ...run.slice(at)];
  }
  let used = 0;
  return run.flatMap((line): Run =>
    isProse(line) ? fresh.slice(used++, line === old.at(-1) ? undefined : used) : [line],
  );
}

/** The header is the first comments of a file, unless they are directly above an entry or item. */
function splitHeader({
  value,
  trailing,
}: Pick<DocumentNode, "value" | "trailing">): [before: Run, header: Run, rest: Run] {
  const run = value ? linesOf(value)[0]!.leading : trailing;
  const hasMembers = value !== null && isBlockCollection(value);
  const limit = hasMembers ? startOfAdjacent(run, "") : run.length;
  const firstProse = run.slice(0, limit).findIndex(isProse);
  // A new header goes below what must stay at the top.
  const notice = hasMembers ? commentBounds(run, "", true).banner : limit;
  const top = run.findLastIndex((line) => isFileWideDirective(line) || namesSchema(line));
  const start = firstProse >= 0 ? firstProse : Math.max(top + 1, notice > limit ? notice : 0);
  let end = start;
  while (firstProse >= 0 && end < limit && run[end]!.type === "Comment") end++;
  return [run.slice(0, start), run.slice(start, end), run.slice(end)];
}

function setHeader(lines: readonly string[]): Change {
  return (target, { style }) => {
    forgetKnownStyle(style);
    const value = target.value as DocumentNode["value"];
    const [above, header, rest] = splitHeader({ value, trailing: target.after });
    let before = above;
    const fresh = withProse(header, lines, "", style.eol);
    if (lines.some(isSchemaLine)) before = before.filter((line) => !namesSchema(line));
    const isCutOff = rest[0]?.type === "EmptyLine";
    // An indented comment is a header even with no empty line below it, but the new text is not indented.
    const needsCutOff = value && (header.length === 0 || (isBlockCollection(value) && lines.length > 0));
    let below = rest;
    if (!hasComment([...before, ...fresh]) && isCutOff) below = rest.slice(1);
    else if (needsCutOff && !isCutOff) below = [new EmptyLineNode(style.eol), ...rest];
    const run = [...before, ...fresh, ...below];
    if (!value) return { value, after: run };
    const old = linesOf(value);
    return { value: blockOf(old.with(0, withLeading(old[0]!, run))), after: target.after };
  };
}
