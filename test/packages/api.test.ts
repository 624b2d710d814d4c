// The public API is a promise. After a deliberate change, `pnpm snapshots` updates these files.
import { join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { expect, test } from "vitest";
import { PACKAGES, publicEntryPoints, ROOT } from "../../tools/scripts/workspace.ts";
import { Folder } from "../support/folder.ts";

const IGNORED = { default: { logLevel: ExtractorLogLevel.None } };

/** Every type that an export reaches, those of sibling packages too. */
function publicTypes(folder: string, declarations: string): string {
  const scratch = new Folder();
  const entry = join(folder, declarations);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      bundledPackages: ["@nice-data/*"],
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: { compilerOptions: { module: "nodenext", target: "es2023" }, files: [entry] },
      },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: "report",
        reportFolder: scratch.path,
        reportTempFolder: join(scratch.path, "temp"),
      },
      messages: { extractorMessageReporting: IGNORED, tsdocMessageReporting: IGNORED },
    },
  });
  Extractor.invoke(config, { localBuild: true, messageCallback: (message) => (message.handled = true) });
  const [, types] = /```ts\n([^]*)```/.exec(scratch.read("report.api.md"))!;
  return `${types!.replace(/^ *\/\/.*\n/gm, "").trim()}\n`;
}

test.each(PACKAGES.filter(({ name }) => name !== "cli"))(
  "the types of $name",
  async ({ folder, manifest }) => {
    const parts = publicEntryPoints(manifest).map(
      ({ subpath, types }) => (subpath && `// ${manifest.name}${subpath}\n`) + publicTypes(folder, types),
    );
    await expect(parts.join("\n").replace(/\n{3,}/g, "\n\n")).toMatchFileSnapshot(join(folder, "api.txt"));
  },
);

test("the commands and flags of cli", async () => {
  const help = (...args: string[]): string => new Folder().succeed("nice-data", [...args, "--help"]);
  const commands = help().match(/(?<=^ {2})(?!help|nice-data)[a-z]+(?= )/gm)!;
  await expect([help(), ...commands.map((name) => help(name))].join("\n")).toMatchFileSnapshot(
    join(ROOT, "packages/cli/api.txt"),
  );
});
