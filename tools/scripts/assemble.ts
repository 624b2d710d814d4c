// `prepack`: gathers the built packages in `dist`, so that the repository installs from a git URL
// as one package, `nice-data`. In a `node_modules` of their own they find each other by name.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGES, ROOT } from "./workspace.ts";

const DIST = join(ROOT, "dist");

rmSync(DIST, { recursive: true, force: true });
for (const { name, folder, manifest } of PACKAGES) {
  for (const file of ["package.json", ...manifest.files])
    cpSync(join(folder, file), join(DIST, "node_modules", manifest.name, file), { recursive: true });
  if (!("." in manifest.exports)) continue;

  const exported = (await import(pathToFileURL(join(folder, "dist/index.js")).href)) as object;
  const clauses = "default" in exported ? ["*", "{ default }"] : ["*"];
  const entry = clauses.map((clause) => `export ${clause} from "${manifest.name}";\n`).join("");
  for (const ending of [".js", ".d.ts"]) writeFileSync(join(DIST, name + ending), entry);
}
