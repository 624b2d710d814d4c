// Bundles the package in the working folder: a file for each entry point, and chunks for what they share.
// Node takes longer to open a file than to run it, so few files mean a quick start.
/* global process */
import { existsSync, readFileSync } from "node:fs";
import { builtinModules, isBuiltin } from "node:module";
import { defineConfig } from "rolldown";
import { esmExternalRequirePlugin } from "rolldown/plugins";
import { licences } from "./tools/scripts/licences.js";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
// What a package imports from its `devDependencies` is copied into it.
const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

const entries = Object.values(manifest.exports)
  .flatMap((target) => target.default?.match(/^\.\/dist\/(.*)\.js$/)[1] ?? [])
  .concat(existsSync("src/main.ts") ? "main" : []);

/**
 * For a command. Importing one of Node's modules loads all that it could need, and commander requires
 * `child_process` for what we never use. This takes each when it is used, which saves about 8 ms.
 */
const lateBuiltins = {
  name: "late-builtins",
  resolveId: (id, _, { kind }) => (isBuiltin(id) ? `\0${kind}:${id}` : null),
  load(virtual) {
    const [, kind, id] = /^\0([\w-]+):(node:.*)/.exec(virtual) ?? [];
    if (id === undefined) return null;
    const builtin = `process.getBuiltinModule("${id}")`;
    if (id === "node:child_process")
      return `module.exports = new Proxy({}, { get: (_, name) => ${builtin}[name] });`;
    if (kind === "require-call") return `module.exports = ${builtin};`;
    // Only the names that are imported survive tree-shaking.
    const names = Object.keys(process.getBuiltinModule(id)).filter((name) => /^[a-zA-Z]\w+$/.test(name));
    return names
      .map((name) => `export const ${name} = /* @__PURE__ */ (() => ${builtin}.${name})();`)
      .join("\n");
  },
};

/** For all else. CommonJS that is copied in imports Node's modules, since an ES module has no `require`. */
const importedBuiltins = esmExternalRequirePlugin({ external: [/^node:/, ...builtinModules] });

/** One character outside ASCII makes Node read a whole file as UTF-16, which costs core about 5 ms. */
const asciiOnly = {
  name: "ascii-only",
  generateBundle(_, bundle) {
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const chunk of Object.values(bundle))
      if (chunk.code) chunk.code = chunk.code.replace(/(?<!\\)[\x80-\uffff]/g, escape);
  },
};

const isCommand = entries.includes("main");
const isServer = entries.includes("worker");

export default defineConfig({
  input: Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`])),
  preserveEntrySignatures: "allow-extension",
  external: (id) => installed.some((name) => id === name || id.startsWith(`${name}/`)),
  // The ES modules of what is copied in, since other bundlers cannot follow their CommonJS builds.
  platform: "neutral",
  // The protocol library offers its `/node` and `/browser` parts only under those conditions, and the server needs both.
  resolve: {
    mainFields: ["module", "main"],
    conditionNames: isServer ? ["node", "browser", "import", "require", "default"] : undefined,
  },
  transform: { define: { PACKAGE_VERSION: JSON.stringify(manifest.version) } },
  treeshake: { moduleSideEffects: false },
  plugins: [licences(), asciiOnly, isCommand ? lateBuiltins : importedBuiltins],
  // Names stay as they are, so that stack traces can be read. The doc comments are in the types.
  output: {
    dir: "dist",
    chunkFileNames: "chunks/[name].js",
    comments: { jsdoc: false },
    // What the entry points share goes into `internal` or `main`, which promise nothing, rather than into one more file.
    codeSplitting: {
      groups: [{ name: "shared", test: /packages[\\/][\w-]+[\\/]src[\\/](?:internal|main)\.ts$/ }],
    },
  },
});
