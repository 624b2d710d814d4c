// Each bundler, run for real on a folder's `main.js`. Each writes `out/main.mjs`.
import { join } from "node:path";
import niceEsbuild from "@nice-data/loader/esbuild";
import niceRollup from "@nice-data/loader/rollup";
import niceVite from "@nice-data/loader/vite";
import niceWebpack from "@nice-data/loader/webpack";
import * as esbuild from "esbuild";
import * as rollup from "rollup";
import * as vite from "vite";
import webpack from "webpack";

export function viteOptions(root: string): vite.InlineConfig {
  return {
    root,
    configFile: false,
    logLevel: "silent",
    plugins: [niceVite()],
    build: {
      outDir: "out",
      rolldownOptions: { input: join(root, "main.js"), output: { entryFileNames: "main.mjs" } },
    },
  };
}

export function rollupOptions(root: string): rollup.RollupOptions & { output: rollup.OutputOptions } {
  return {
    input: join(root, "main.js"),
    plugins: [niceRollup()],
    output: { file: join(root, "out/main.mjs") },
  };
}

export function esbuildOptions(root: string): esbuild.BuildOptions {
  return {
    absWorkingDir: root,
    entryPoints: ["main.js"],
    outfile: "out/main.mjs",
    bundle: true,
    minify: true,
    logLevel: "silent",
    plugins: [niceEsbuild()],
  };
}

export function webpackOptions(root: string): webpack.Configuration {
  return {
    context: root,
    mode: "production",
    entry: "./main.js",
    output: { path: join(root, "out"), filename: "main.mjs" },
    plugins: [niceWebpack()],
  };
}

export const BUNDLERS: Record<string, (root: string) => Promise<unknown>> = {
  vite: (root) => vite.build(viteOptions(root)),
  rollup: async (root) => (await rollup.rollup(rollupOptions(root))).write(rollupOptions(root).output),
  esbuild: (root) => esbuild.build(esbuildOptions(root)),
  webpack: (root) =>
    new Promise((resolve, reject) => {
      webpack(webpackOptions(root), (error, stats) =>
        error || stats!.hasErrors()
          ? reject(error ?? new Error(stats!.toString("errors-only")))
          : resolve(stats),
      );
    }),
};
