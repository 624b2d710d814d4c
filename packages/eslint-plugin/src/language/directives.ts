import type { DirectiveType, FileProblem, RulesConfig, SourceLocation } from "@eslint/core";
import { ConfigCommentParser, Directive } from "@eslint/plugin-kit";
import type { ConfigComment } from "./prelude.ts";

const commentParser = new ConfigCommentParser();

/** The `eslint-disable` and `eslint-enable` comments. */
export function disableDirectives(comments: readonly ConfigComment[]): Directive[] {
  return comments.flatMap((node) => {
    const { label = "", value = "", justification = "" } = commentParser.parseDirective(node.value) ?? {};
    const type = /^eslint-(enable|disable(?:-line|-next-line)?)$/.exec(label)?.[1] as
      DirectiveType | undefined;
    return type ? new Directive({ type, node, value, justification }) : [];
  });
}

/** What inline configuration comes to. */
export interface InlineConfig {
  configs: { config: { rules: RulesConfig }; loc: SourceLocation }[];
  problems: FileProblem[];
}

/** The `eslint rule: setting` comments. */
export function inlineConfig(
  comments: readonly ConfigComment[],
  locate: (comment: ConfigComment) => SourceLocation,
): InlineConfig {
  const result: InlineConfig = { configs: [], problems: [] };
  for (const comment of comments) {
    const directive = commentParser.parseDirective(comment.value);
    if (directive?.label !== "eslint") continue;
    const parsed = commentParser.parseJSONLikeConfig(directive.value);
    const loc = locate(comment);
    if (parsed.ok) result.configs.push({ config: { rules: parsed.config }, loc });
    else result.problems.push({ ruleId: null, message: parsed.error.message, loc });
  }
  return result;
}
