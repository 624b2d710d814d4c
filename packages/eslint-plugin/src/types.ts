import type { LanguageOptions, RuleDefinition, RuleVisitor } from "@eslint/core";
import type { CstNode } from "@nice-data/cst";
import type { NiceSourceCode } from "./language/source-code.ts";

/** A rule's listeners: by node type, with `:exit` for the way out, or by any selector. */
export type NiceRuleVisitor = {
  [Node in CstNode as Node["type"] | `${Node["type"]}:exit`]?: (node: Node) => void;
} & RuleVisitor;

/** @internal */
export type RuleContext = Parameters<NiceRule["create"]>[0];

/** A rule for Nice files. */
export type NiceRule<
  RuleOptions extends unknown[] = unknown[],
  MessageIds extends string = string,
> = RuleDefinition<{
  LangOptions: LanguageOptions;
  Code: NiceSourceCode;
  RuleOptions: RuleOptions;
  Visitor: NiceRuleVisitor;
  Node: CstNode;
  MessageIds: MessageIds;
  ExtRuleDocs: unknown;
}>;
