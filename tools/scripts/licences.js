import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A bundler plugin: the licences of what is copied into a bundle go along with it. */
export const licences = (fileNameFor = () => "THIRD-PARTY.txt") => ({
  name: "licences",
  generateBundle(_, bundle) {
    const folders = Object.values(bundle)
      .flatMap(({ moduleIds = [] }) => moduleIds)
      .flatMap((id) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/"))?.[0] ?? []);
    const notices = [...new Set(folders)].sort().map((folder) => {
      const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
      const files = readdirSync(folder).filter((file) => /licen[cs]e|notice/i.test(file));
      return [`${name} ${version}`, ...files.map((file) => readFileSync(join(folder, file), "utf8"))].join(
        "\n\n",
      );
    });
    const fileName = fileNameFor(Object.values(bundle).find(({ isEntry }) => isEntry).name);
    if (notices.length > 0) this.emitFile({ type: "asset", fileName, source: notices.join("\n\n") });
  },
});
