import { language } from "./language/language.ts";
import { rules as definitions } from "./rules/index.ts";
import { VERSION } from "./version.ts";

export type {
  BlockListNode,
  BlockMapNode,
  BlockStringNode,
  CommentNode,
  CstNode,
  DocumentNode,
  EmptyLineNode,
  EntryNode,
  FragmentNode,
  InlineEntryNode,
  InlineListNode,
  InlineMapNode,
  InlineStringNode,
  ItemNode,
  ScalarNode,
  ValueLineNode,
} from "@nice-data/cst";
export type { NiceSourceCode } from "./language/source-code.ts";
export type { NiceRule, NiceRuleVisitor } from "./types.ts";

// ESLint 9 and 10 type their rules and languages in ways that no one type satisfies.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type ForEitherVersion = any;

/** The plugin, as ESLint sees it. */
interface NicePlugin {
  meta: { name: string; version: string; namespace: string };
  languages: { nice: ForEitherVersion };
  rules: Record<RuleName, ForEitherVersion>;
  configs: {
    /** A complete config: the files, the language and the recommended rules. */
    recommended: {
      name: string;
      files: string[];
      language: string;
      plugins: Record<string, ForEitherVersion>;
      rules: Record<string, "error">;
    };
  };
}

type RuleName = keyof typeof definitions;

const entries = Object.entries(definitions);

/** The Nice language, its rules and its config. */
const plugin: NicePlugin = {
  meta: { name: "@nice-data/eslint-plugin", version: VERSION, namespace: "nice" },
  languages: { nice: language },
  rules: Object.fromEntries(
    entries.map(([name, rule]) => [
      name,
      { ...rule, meta: { schema: [], languages: ["nice/nice"], ...rule.meta } },
    ]),
  ) as NicePlugin["rules"],
  configs: {
    recommended: {
      name: "nice/recommended",
      files: ["**/*.nice"],
      language: "nice/nice",
      plugins: {},
      rules: Object.fromEntries(
        entries.filter(([, rule]) => rule.meta?.docs?.recommended).map(([name]) => [`nice/${name}`, "error"]),
      ),
    },
  },
};

plugin.configs.recommended.plugins.nice = plugin;

export default plugin;
