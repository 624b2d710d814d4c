import type { Plugin } from "rollup";
import { createRollupPlugin } from "unplugin";
import { pluginFor } from "./plugin.ts";

/** The Rollup plugin that lets modules import `.nice` files. */
export default function nice(): { name: string } {
  return createRollupPlugin((_, meta) => pluginFor(meta))() as Plugin;
}
