// `prepack`: gathers the built packages in `dist`, so that the repository installs from a git URL
// as one package, `nice-data`. In a `node_modules` of their own they find each other by name.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PACKAGES, publicEntryPoints, ROOT } from "./workspace.ts";

const DIST = join(ROOT, "dist");

/** `export *` passes over these. The second is what `require` gives. */
const SPECIAL_NAMES = ["default", '"module.exports"'];

/** A module that stands for another. That one is read, not imported, since a server would start. */
function forward(specifier: string, file: string): string {
  const source = readFileSync(file, "utf8");
  const special = SPECIAL_NAMES.filter((name) =>
    new RegExp(`^export (?:\\{.* as )?${name}`, "m").test(source),
  );
  return ["*", ...special.map((name) => `{ ${name} }`)]
    .map((clause) => `export ${clause} from "${specifier}";\n`)
    .join("");
}

rmSync(DIST, { recursive: true, force: true });
for (const { name, folder, manifest } of PACKAGES) {
  for (const file of ["package.json", ...manifest.files])
    cpSync(join(folder, file), join(DIST, "node_modules", manifest.name, file), { recursive: true });

  for (const { subpath, types, code } of publicEntryPoints(manifest)) {
    const target = join(DIST, name + subpath);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(`${target}.js`, forward(manifest.name + subpath, join(folder, code)));
    writeFileSync(`${target}.d.ts`, forward(manifest.name + subpath, join(folder, types)));
  }
}
