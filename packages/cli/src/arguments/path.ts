import { getIn, type DocumentNode, type Path } from "@nice-data/cst";
import { brief } from "@nice-data/cst/internal";
import { UsageError } from "./io/report.ts";

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'[^']*'`;
const STEP = new RegExp(
  String.raw`\.?\[(?:(?<index>\d+)|(?<bracketed>${QUOTED}))\]|(?:^|\.)(?:(?<quoted>${QUOTED})|(?<bare>[^.[\]"'][^.[\]]*))`,
  "gy",
);

/** Reads a path such as `server.routes[0].path` or `hosts["example.org"]`. A lone `.` is the root. */
export function parsePath(text: string): Path {
  if (text === ".") return [];
  const matches = [...text.matchAll(STEP)];
  if (text === "" || matches.map(([whole]) => whole).join("") !== text) throw badPath(text);
  return matches.map(({ groups }) => {
    const { index, bracketed, quoted = bracketed, bare } = groups!;
    return index === undefined ? (bare ?? unquote(quoted!, text)) : Number(index);
  });
}

function unquote(quoted: string, path: string): string {
  try {
    return quoted.startsWith("'") ? quoted.slice(1, -1) : (JSON.parse(quoted) as string);
  } catch {
    throw badPath(path);
  }
}

function badPath(text: string): UsageError {
  return new UsageError(
    `\`${brief(text)}\` is not a path. Write one like server.routes[0].path or hosts["example.org"], or . for the whole file.`,
  );
}

/** Lets `routes.0` mean `routes[0]` where `routes` is a list. */
export function withIndexes(path: Path, cst: DocumentNode): Path {
  const resolved: (string | number)[] = [];
  for (const step of path) {
    const isIndex = /^(?:0|[1-9]\d*)$/.test(String(step)) && getIn(cst, resolved)?.type.endsWith("List");
    resolved.push(isIndex ? Number(step) : step);
  }
  return resolved;
}
