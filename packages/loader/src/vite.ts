import { resolve } from "node:path";
import type { LoadedFile } from "@nice-data/lint/internal/node";
import { createVitePlugin } from "unplugin";
import type { Plugin, UserConfig } from "vite";
import { pluginFor } from "./plugin.ts";
import forRollup from "./rollup.ts";

/** The Vite plugin that lets modules import `.nice` files. */
export default function nice(): { name: string } {
  const outcomes = new Map<string, Omit<LoadedFile, "value">>();
  return createVitePlugin((_, meta) => ({
    ...pluginFor(meta, (file, { dependencies, failure }) => outcomes.set(file, { dependencies, failure })),
    vite: { ...reloading(outcomes), config: inDependencies },
  }))() as Plugin;
}

/** The dev server bundles the project's dependencies ahead, without the project's plugins. */
function inDependencies(): UserConfig {
  return { optimizeDeps: { rolldownOptions: { plugins: [forRollup()] } } };
}

/** Vite's own tracking misses files that do not exist yet, and modules that have never loaded. */
function reloading(outcomes: ReadonlyMap<string, LoadedFile>): Partial<Plugin> {
  return {
    hotUpdate({ file, modules }) {
      const affected = [...outcomes].filter(
        ([id, { dependencies }]) => id === file || dependencies.includes(resolve(file)),
      );
      if (affected.length === 0) return undefined;
      const { moduleGraph, hot } = this.environment;
      if (affected.some(([, { failure }]) => failure)) hot.send({ type: "full-reload" });
      return [
        ...new Set([
          ...modules,
          ...affected.flatMap(([id]) => [...(moduleGraph.getModulesByFile(id) ?? [])]),
        ]),
      ];
    },
  };
}
