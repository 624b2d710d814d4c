import { recommendedSeverity, rules as definitions, type RuleName } from "@nice-data/lint/internal";
import { processor } from "./fixes/processor.ts";
import { language } from "./language/language.ts";
import { adapt } from "./rules/adapt.ts";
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

/** A config that sets the language, and turns the recommended rules on. */
interface Preset {
  name: string;
  language: string;
  processor: ForEitherVersion;
  plugins: Record<string, ForEitherVersion>;
  rules: Record<string, "error" | "warn">;
}

/** The plugin, as ESLint sees it. */
interface NicePlugin {
  meta: { name: string; version: string; namespace: string };
  languages: { nice: ForEitherVersion };
  rules: Record<RuleName, ForEitherVersion>;
  configs: {
    /** A complete config: the files, the language and the recommended rules. */
    recommended: Preset & { files: string[] };
    /** The same without `files`, for Nice files with other names. */
    unscoped: Preset;
  };
}

const entries = Object.entries(definitions);

function preset(name: string): Preset {
  const recommended = entries.filter(([, rule]) => rule.meta.docs.recommended);
  return {
    name: `nice/${name}`,
    language: "nice/nice",
    processor,
    plugins: {},
    rules: Object.fromEntries(
      recommended.map(([id, rule]) => [`nice/${id}`, recommendedSeverity(rule) as "error" | "warn"]),
    ),
  };
}

/** The Nice language, its rules and its configs. */
const plugin: NicePlugin = {
  meta: { name: "@nice-data/eslint-plugin", version: VERSION, namespace: "nice" },
  languages: { nice: language },
  rules: Object.fromEntries(entries.map(([name, rule]) => [name, adapt(rule)])) as NicePlugin["rules"],
  configs: {
    recommended: { ...preset("recommended"), files: ["**/*.nice"] },
    unscoped: preset("unscoped"),
  },
};

for (const config of Object.values(plugin.configs)) config.plugins.nice = plugin;
// So that `require` gives the plugin itself, and its `default` does too.
Object.defineProperty(plugin, "default", { value: plugin });

export default plugin;
/** @internal */
export { plugin as "module.exports" };
