import { createEsbuildPlugin } from "unplugin";
import { pluginFor } from "./plugin.ts";

/** The esbuild plugin that lets modules import `.nice` files. */
export default function nice(): { name: string; setup(build: unknown): void | Promise<void> } {
  // Without the filter, esbuild would call into JavaScript for every file.
  return createEsbuildPlugin((_, meta) => ({ ...pluginFor(meta), esbuild: { onLoadFilter: /\.nice$/ } }))();
}
