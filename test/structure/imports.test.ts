import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { PACKAGES } from "../../tools/scripts/workspace.ts";

/** The files of its own package whose values a file imports. Types alone are gone once it is built. */
function importsOf(root: string, file: string): string[] {
  const { statements } = ts.createSourceFile(
    file,
    readFileSync(join(root, file), "utf8"),
    ts.ScriptTarget.Latest,
  );
  return statements.flatMap((statement) => {
    const takesValues = ts.isImportDeclaration(statement)
      ? !statement.importClause?.isTypeOnly
      : ts.isExportDeclaration(statement) && !statement.isTypeOnly;
    const name = ((statement as ts.ExportDeclaration).moduleSpecifier as ts.StringLiteral | undefined)?.text;
    return takesValues && name?.startsWith(".") ? join(dirname(file), name) : [];
  });
}

/** An import counts between the two members of the folder in which the paths part: files, or whole subfolders. */
function circlesIn(imports: readonly (readonly [from: string, to: string])[]): string[] {
  const edges = imports.map(([from, to]) => {
    const [a, b] = [from.split(sep), to.split(sep)];
    const length = a.findIndex((step, at) => step !== b[at]) + 1;
    return { from: a.slice(0, length).join(sep), to: b.slice(0, length).join(sep), cause: `${from} → ${to}` };
  });
  const reachedFrom = (start: string): Set<string> => {
    const reached = new Set([start]);
    for (const known of reached) for (const { from, to } of edges) if (from === known) reached.add(to);
    return reached;
  };
  return edges.filter(({ from, to }) => reachedFrom(to).has(from)).map(({ cause }) => cause);
}

test("a circle is found between files, and between folders", () => {
  const circle = [
    [join("a", "1.ts"), join("b", "1.ts")],
    [join("b", "2.ts"), join("a", "2.ts")],
    ["x.ts", "y.ts"],
    ["y.ts", "x.ts"],
  ] as const;
  expect(circlesIn([...circle, ["x.ts", join("a", "1.ts")]])).toHaveLength(circle.length);
});

test.each(PACKAGES)("no files or folders of $name import each other's values in a circle", ({ folder }) => {
  const root = join(folder, "src");
  const files = readdirSync(root, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts"),
  );
  expect(circlesIn(files.flatMap((file) => importsOf(root, file).map((to) => [file, to] as const)))).toEqual(
    [],
  );
});
