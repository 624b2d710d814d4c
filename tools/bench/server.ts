// Our language server beside YAML's, each driven as an editor would.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { LspClient } from "../../test/support/lsp-client.ts";
import { ROOT } from "../scripts/workspace.ts";
import { isWanted, printResult, startTable } from "./contest.ts";
import type { Input } from "./inputs.ts";
import { CONFIG_SCHEMA } from "./schemas.ts";
import { scratchFolder } from "./scratch.ts";
import { median } from "./timing.ts";

const TURNS = 7;
const YAML_FOLDER = dirname(createRequire(import.meta.url).resolve("yaml-language-server/package.json"));

const SERVERS = {
  nice: join(ROOT, "packages/language-server/bin/nice-language-server.js"),
  yaml: join(YAML_FOLDER, "bin/yaml-language-server"),
};

type Language = keyof typeof SERVERS;

/** With its stores on, YAML's server would go to the network. */
const SETTINGS = {
  yaml: { validate: true, schemaStore: { enable: false }, kubernetesCRDStore: { enable: false } },
};

function start(language: Language): Promise<LspClient> {
  return new LspClient(SERVERS[language], SETTINGS).start({
    capabilities: { workspace: { configuration: true } },
  });
}

/** Each text starts with a repeated key, so that a server is timed until it has found something. */
async function untilFound(client: LspClient, uri: string, first: Promise<unknown[]>): Promise<void> {
  for (let found = await first; found.length === 0;) found = await client.nextDiagnostics(uri);
}

async function timeStart(language: Language, input: Input): Promise<number> {
  const begin = performance.now();
  const client = await start(language);
  const uri = `file:///bench/a.${language}`;
  await untilFound(client, uri, client.open(uri, `version: 1\n${input[language]}`, language));
  const time = performance.now() - begin;
  client.stop();
  return time;
}

/** Each edit lengthens the first line's value. With a schema, that value does not fit, and is what is found. */
async function timeEdits(
  language: Language,
  input: Input,
  schema?: string,
): Promise<[time: number, megabytes: number]> {
  const client = await start(language);
  const uri = `file:///bench/a.${language}`;
  const schemaLine = `# ${language === "yaml" ? "yaml-language-server: $schema=" : "$schema: "}${schema}\n`;
  const text = schema
    ? schemaLine + input[language].replace(/^version: .*/m, "version: x")
    : `version: 1\n${input[language]}`;
  await untilFound(client, uri, client.open(uri, text, language));
  const times = [];
  const line = text.split("\n").findIndex((content) => content.startsWith("version: "));
  const end = { line, character: "version: 1".length };
  for (let turn = 0; turn < TURNS; turn++) {
    const begin = performance.now();
    await untilFound(client, uri, client.change(uri, { range: { start: end, end }, text: "0" }));
    times.push(performance.now() - begin);
  }
  const kilobytes = Number(
    execFileSync("ps", ["-o", "rss=", "-p", String(client.process.pid)], { encoding: "utf8" }),
  );
  client.stop();
  return [median(times), kilobytes / 1024];
}

/** Prints the table of the two servers. */
export async function raceServers(small: Input, large: Input): Promise<void> {
  if (!isWanted("language server")) return;
  const peer = "yaml-language-server";
  startTable("The language server");
  const starts: Record<Language, number[]> = { nice: [], yaml: [] };
  for (let turn = 0; turn < TURNS; turn++)
    for (const language of ["nice", "yaml"] as const) starts[language].push(await timeStart(language, small));
  printResult(
    ["from start to diagnostics, 10 kB", median(starts.nice)],
    [peer, median(starts.yaml)],
    1 / 2.5,
  );
  const [ours, theirs] = [await timeEdits("nice", large), await timeEdits("yaml", large)];
  printResult(["from an edit to diagnostics, 1 MB", ours[0]], [peer, theirs[0]], 1 / 5);
  const schema = join(scratchFolder({ "schema.json": JSON.stringify(CONFIG_SCHEMA) }), "schema.json");
  const [oursChecked] = await timeEdits("nice", large, schema);
  const [theirsChecked] = await timeEdits("yaml", large, schema);
  printResult(
    ["from an edit to diagnostics, 1 MB with its schema", oursChecked],
    [peer, theirsChecked],
    1 / 6,
  );
  printResult(
    ["memory after those edits", ours[1]],
    [peer, theirs[1]],
    2 / 3,
    (size) => `${Math.round(size)} MB`,
  );
}
