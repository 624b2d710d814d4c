// What the plugins for all bundlers have in common.
import { existsSync } from "node:fs";
import { loadFile, type LoadedFile, type LoadFailure } from "@nice-data/lint/internal/node";
import type { UnpluginBuildContext, UnpluginContextMeta, UnpluginMessage, UnpluginOptions } from "unplugin";
import { moduleOf } from "./module.ts";

/** The group is the file, without its query. A leading `\0` marks another plugin's module. */
const NICE_FILE = /^(?!\0)([^?]*\.nice)(?:[?#]|$)/;

/** The queries by which Vite, and plugins for other bundlers, give a file's text or its address. */
const AS_ASSET = /[?&](?:raw|url)(?:&|$)/;

const EMPTY_MAP = { version: 3, names: [], sources: [], mappings: "" };

/** The plugin for one bundler. `onLoad` is told the outcome for each file. */
export function pluginFor(
  { framework }: UnpluginContextMeta,
  onLoad?: (file: string, loaded: LoadedFile) => void,
): UnpluginOptions {
  // Rollup and Vite warn of a transform that gives no source map.
  const map = framework === "rollup" || framework === "vite" ? EMPTY_MAP : null;
  return {
    name: "nice-data",
    // A `load` hook would get round the limits on what Vite's dev server may serve.
    transform: {
      filter: { id: NICE_FILE },
      // The file is read again, since the bundler's text hides bytes that are not valid.
      handler(_text, id) {
        const file = fileToLoad(this, id);
        if (file === undefined) return undefined;
        const loaded = loadFile(file);
        onLoad?.(file, loaded);
        watch(this, loaded);
        // In esbuild and webpack this returns, and they need some code in order to keep watching.
        if (loaded.failure) this.error(messageOf(loaded.failure));
        return { code: moduleOf(loaded.value), map };
      },
    },
  };
}

/** Nothing if the file is imported as an asset. Any other that was passed over would be run as code. */
function fileToLoad(context: UnpluginBuildContext, id: string): string | undefined {
  const native = context.getNativeBuildContext?.();
  const loader = native?.framework === "webpack" ? native.loaderContext : undefined;
  if (loader) return loader._module?.type.startsWith("asset") ? undefined : loader.resourcePath;
  return AS_ASSET.test(id) ? undefined : NICE_FILE.exec(id)![1];
}

function watch(context: UnpluginBuildContext, { dependencies, failure }: LoadedFile): void {
  const native = context.getNativeBuildContext?.();
  for (const file of dependencies) {
    if (existsSync(file)) context.addWatchFile(file);
    else if (native?.framework === "webpack") native.loaderContext?.addMissingDependency(file);
    // Vite takes the files that a working module watches for its imports, so those must exist.
    else if (failure || native?.framework === "esbuild") context.addWatchFile(file);
  }
}

function messageOf({ error: { message, line, column = 1 }, file }: LoadFailure): UnpluginMessage {
  // Bundlers count columns from 0.
  return line === undefined ? { message } : { message, loc: { file, line, column: column - 1 } };
}
