// Many small edits in the place of one large one, so that the cursor and the folds stay where they are.
import type { TextEdit } from "@nice-data/cst/internal";
import { diffArrays } from "diff";

/** Past this many lines that differ in more than whitespace, matching them up would take too long. */
const MAX_CHANGED_LINES = 1000;

/** The edits that turn one text into another. */
export function smallEdits(before: string, after: string): TextEdit[] {
  if (before === after) return [];
  const [old, fresh] = [linesOf(before), linesOf(after)];
  const changes = diffArrays(old.map(essenceOf), fresh.map(essenceOf), { maxEditLength: MAX_CHANGED_LINES });
  if (!changes) return [oneEdit(before, after)];
  const edits: TextEdit[] = [];
  let [offset, oldAt, freshAt, removed, added] = [0, 0, 0, "", ""];
  const flush = (): void => {
    if (removed !== added) edits.push(trimmed(offset, removed, added));
    [offset, removed, added] = [offset + removed.length, "", ""];
  };
  for (const change of changes) {
    if (change.removed) removed += old.slice(oldAt, (oldAt += change.count)).join("");
    else if (change.added) added += fresh.slice(freshAt, (freshAt += change.count)).join("");
    else {
      flush();
      for (let count = 0; count < change.count; count++) {
        addWhitespaceEdits(edits, offset, old[oldAt]!, fresh[freshAt++]!);
        offset += old[oldAt++]!.length;
      }
    }
  }
  flush();
  return joinTouching(edits);
}

/** The one edit that turns a text into another. It is quick to find, and small if they differ in one place. */
export function oneEdit(before: string, after: string): TextEdit {
  return trimmed(0, before, after);
}

/** Each with the whitespace after it, so that empty lines never count as a difference. */
function linesOf(text: string): string[] {
  return text.split(/(?<=[\r\n])(?=[ \t]*[^ \t\r\n])/);
}

function essenceOf(line: string): string {
  return line.replace(/[ \t\r\n]+/g, "");
}

/** For two lines that differ in whitespace alone. */
function addWhitespaceEdits(edits: TextEdit[], offset: number, old: string, fresh: string): void {
  if (old === fresh) return;
  const skip = (text: string, from: number): number => {
    let at = from;
    while (at < text.length && " \t\r\n".includes(text[at]!)) at++;
    return at;
  };
  for (let [oldAt, freshAt] = [0, 0]; oldAt <= old.length; oldAt++, freshAt++) {
    const [oldEnd, freshEnd] = [skip(old, oldAt), skip(fresh, freshAt)];
    const [removed, added] = [old.slice(oldAt, oldEnd), fresh.slice(freshAt, freshEnd)];
    if (removed !== added) edits.push(trimmed(offset + oldAt, removed, added));
    [oldAt, freshAt] = [oldEnd, freshEnd];
  }
}

/** The edit from one piece to another, without what they have in common at their ends. */
function trimmed(offset: number, removed: string, added: string): TextEdit {
  const shorter = Math.min(removed.length, added.length);
  const splits = (at: number): boolean =>
    /^(?:[\ud800-\udbff][\udc00-\udfff]|\r\n)/.test(removed.slice(Math.max(0, at - 1), at + 1));
  let [head, tail] = [0, 0];
  while (head < shorter && removed[head] === added[head]) head++;
  if (head > 0 && splits(head)) head--;
  while (tail < shorter - head && removed.at(-1 - tail) === added.at(-1 - tail)) tail++;
  if (tail > 0 && tail < removed.length && splits(removed.length - tail)) tail--;
  return {
    range: [offset + head, offset + removed.length - tail],
    text: added.slice(head, added.length - tail),
  };
}

/** Clients differ on the order of edits that start at one place. */
function joinTouching(edits: readonly TextEdit[]): TextEdit[] {
  const joined: TextEdit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    if (last?.range[1] !== edit.range[0]) joined.push(edit);
    else joined[joined.length - 1] = { range: [last.range[0], edit.range[1]], text: last.text + edit.text };
  }
  return joined;
}
