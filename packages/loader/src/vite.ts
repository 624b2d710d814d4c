import { resolve } from "node:path";
import type { LoadedFile } from "@nice-data/lint/internal/node";
import { createVitePlugin } from "unplugin";
import type { Plugin } from "vite";
import { pluginFor } from "./plugin.ts";

/** The Vite plugin that lets modules import `.nice` files. */
export default function nice(): { name: string } {
  const outcomes = new Map<string, Omit<LoadedFile, "value">>();
  return createVitePlugin((_, meta) => ({
    ...pluginFor(meta, (file, { dependencies, failure }) => outcomes.set(file, { dependencies, failure })),
    vite: reloading(outcomes),
  }))() as Plugin;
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
      return [...new Set([...modules, ...affected.flatMap(([id]) => moduleGraph.getModuleById(id) ?? [])])];
    },
  };
}
