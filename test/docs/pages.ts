import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fromMarkdown } from "mdast-util-from-markdown";
import { PACKAGES, ROOT } from "../../tools/scripts/workspace.ts";

/** A fenced block. Its `tag` and `argument` follow the language, where Markdown viewers ignore them. */
export interface Block {
  lang: string;
  tag: string;
  argument: string;
  text: string;
  /** The offset of `text` in its page. */
  start: number;
}

export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  "editors/vscode/README.md",
  "fixtures/README.md",
  ...PACKAGES.map(({ name }) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, "docs"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export function readPage(page: string): string {
  return readFileSync(join(ROOT, page), "utf8");
}

export function blocksOf(markdown: string): Block[] {
  return fromMarkdown(markdown).children.flatMap((node) => {
    if (node.type !== "code") return [];
    const [tag = "", ...words] = (node.meta ?? "").split(" ");
    const start = markdown.indexOf("\n", node.position!.start.offset) + 1;
    const text = node.value && `${node.value}\n`;
    return { lang: node.lang ?? "", tag, argument: words.join(" "), text, start };
  });
}
