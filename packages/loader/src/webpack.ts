import { createWebpackPlugin } from "unplugin";
import { pluginFor } from "./plugin.ts";

/** The webpack plugin that lets modules import `.nice` files. */
export default function nice(): { apply(compiler: unknown): void } {
  return createWebpackPlugin((_, meta) => pluginFor(meta))();
}
