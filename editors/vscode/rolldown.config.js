// VS Code loads CommonJS, and an extension has no `node_modules`: the client and the server are bundled whole.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { defineConfig } from "rolldown";
import { licences } from "../../tools/scripts/licences.js";

/** The reader of `.editorconfig` files loads its parser from beside its own code. */
const editorConfigParser = {
  name: "editorconfig-parser",
  generateBundle() {
    const reader = [...this.getModuleIds()].find((id) => id.endsWith("one_ini.js"));
    const fileName = "one_ini_bg.wasm";
    this.emitFile({ type: "asset", fileName, source: readFileSync(join(dirname(reader), fileName)) });
  },
};

export default defineConfig({
  input: { extension: "src/extension.ts", server: "@nice-data/language-server/node" },
  external: ["vscode"],
  platform: "node",
  plugins: [editorConfigParser, licences()],
  output: { dir: "dist", format: "cjs", entryFileNames: "[name].cjs", chunkFileNames: "[name].cjs" },
});
