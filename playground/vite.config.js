import { defineConfig } from "vite";
import { licences } from "../tools/scripts/licences.js";

/** The built page can load nothing from elsewhere, and send nothing anywhere. CodeMirror needs inline styles. */
const POLICY =
  "default-src 'self'; connect-src 'none'; style-src 'self' 'unsafe-inline'; img-src data:; form-action 'none'";

const contentPolicy = {
  name: "content-policy",
  apply: "build",
  transformIndexHtml: () => [
    { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } },
  ],
};

export default defineConfig({
  // Relative addresses, so that it works in any folder of any host.
  base: "./",
  plugins: [contentPolicy, licences()],
  worker: { format: "es", plugins: () => [licences((chunk) => `assets/${chunk}.THIRD-PARTY.txt`)] },
  build: { chunkSizeWarningLimit: 700, modulePreload: { polyfill: false } },
});
