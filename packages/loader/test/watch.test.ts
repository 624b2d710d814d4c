import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import * as esbuild from "esbuild";
import * as rollup from "rollup";
import { createServer, type ViteDevServer } from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import webpack from "webpack";
import { Folder } from "../../../test/support/folder.ts";
import { esbuildOptions, rollupOptions, viteOptions, webpackOptions } from "./hosts.ts";

const PATIENCE = { timeout: 15_000 };

/** Its first load fails, since the schema refers to a file that is not there. */
function project(): Folder {
  return new Folder({
    ".git/HEAD": "",
    "main.js": 'import value from "./app.nice"; console.log(JSON.stringify(value));',
    "app.nice": "a: 1\n",
    "nice-data.config.nice": "schemas:\n  app.nice: s.json\n",
    "s.json": '{ "properties": { "a": { "$ref": "a.json" } } }',
  });
}

const CHANGES = [
  ["a.json", '{ "type": "string" }', '{"a":"1"}'],
  ["s.json", '{ "properties": { "a": { "type": "null" } } }', "failed"],
  ["nice-data.config.nice", "schemas: {}\n", '{"a":1}'],
  ["app.nice", "a: 2\n", '{"a":2}'],
] as const;

/** Watchers drop a change that comes right after they start, or right after another. */
async function change(folder: Folder, file: string, text: string): Promise<void> {
  await sleep(300);
  folder.write(file, text);
}

const WATCHERS: Record<string, (root: string, onBuild: (hasFailed: boolean) => void) => unknown> = {
  rollup(root, onBuild) {
    const watcher = rollup.watch(rollupOptions(root));
    watcher.on("event", ({ code }) => {
      if (code === "ERROR" || code === "BUNDLE_END") onBuild(code === "ERROR");
    });
    onTestFinished(() => watcher.close());
  },
  async esbuild(root, onBuild) {
    const options = esbuildOptions(root);
    options.plugins!.push({
      name: "end",
      setup: (build) => build.onEnd(({ errors }) => onBuild(errors.length > 0)),
    });
    const context = await esbuild.context(options);
    onTestFinished(() => context.dispose());
    await context.watch();
  },
  webpack(root, onBuild) {
    const compiler = webpack({ ...webpackOptions(root), mode: "development", devtool: false });
    const watching = compiler.watch({}, (_, stats) => onBuild(stats!.hasErrors()))!;
    onTestFinished(() => new Promise((resolve) => watching.close(() => resolve())));
  },
};

test.each(Object.keys(WATCHERS))(
  "%s builds again for each file that counts, after failures too",
  async (host) => {
    const folder = project();
    let last: string | undefined;
    await WATCHERS[host]!(folder.path, (hasFailed) => {
      last = hasFailed ? "failed" : folder.succeed(process.execPath, ["out/main.mjs"]).trim();
    });
    await expect.poll(() => last, PATIENCE).toBe("failed");
    for (const [file, text, outcome] of CHANGES) {
      last = undefined;
      await change(folder, file, text);
      await expect.poll(() => last, PATIENCE).toBe(outcome);
    }
  },
);

async function serve(root: string): Promise<ViteDevServer> {
  const server = await createServer({ ...viteOptions(root), server: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());
  return server.listen();
}

async function served(server: ViteDevServer, path = "app.nice"): Promise<string> {
  const response = await fetch(`${server.resolvedUrls!.local[0]}${path}?import`);
  return /export default (.*);/.exec(await response.text())?.[1] ?? "failed";
}

async function expectReload(
  server: ViteDevServer,
  folder: Folder,
  file: string,
  text: string,
): Promise<void> {
  const send = vi.spyOn(server.environments.client.hot, "send").mockClear();
  await change(folder, file, text);
  await expect
    .poll(() => send.mock.calls.flat(), PATIENCE)
    .toContainEqual(expect.objectContaining({ type: "full-reload" }));
}

test("Vite's dev server reloads for each file that counts, after failures too", async () => {
  const folder = project();
  const server = await serve(folder.path);
  await served(server, "main.js");
  expect(await served(server)).toBe("failed");
  for (const [file, text, outcome] of CHANGES) {
    await expectReload(server, folder, file, text);
    expect(await served(server)).toBe(outcome);
  }
});

test("Vite's dev server notices a new project file", async () => {
  const folder = new Folder({
    "app.nice": "1: 1\n",
    "s.json": '{ "additionalProperties": { "type": "string" } }',
  });
  const server = await serve(folder.path);
  expect(await served(server)).toBe('{"1":1}');
  await expectReload(server, folder, "nice-data.config.nice", "schemas:\n  app.nice: s.json\n");
  expect(await served(server)).toBe('{"1":"1"}');
});

test("Vite's dev server still refuses a file outside its root", async () => {
  const server = await serve(project().path);
  const outside = new Folder({ "other.nice": "a: 1\n" });
  expect(await served(server, join("@fs", outside.path, "other.nice"))).toBe("failed");
});
