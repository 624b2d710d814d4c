import { toValue } from "@nice-data/core";
import { rootOf, withSource } from "@nice-data/core/internal";
import type { DocumentNode, FragmentNode, ValueNode } from "@nice-data/cst";
import {
  isCollection,
  isInlineCollection,
  isMap,
  Mending,
  Positions,
  stepAt,
  textOf,
  type Span,
} from "@nice-data/cst/internal";
import { Comments, type Anchor } from "../comments.ts";
import type { Job } from "../job.ts";
import { NULL, type ModelMember, type Model, type Value } from "../model.ts";
import { meaningOf, memberOf, readScalar, stepIn, type Meaning } from "./types.ts";

/** Reads Nice, leniently. */
export function readNice(job: Job): Model {
  const options = { lenient: true, maxLength: Infinity, fileName: job.settings.fileName };
  return withSource(job.text, options, (document) => {
    // This refuses an empty document and repeated keys.
    toValue(rootOf(document, options));
    return readDocument(document, job);
  });
}

function readDocument(document: DocumentNode, job: Job): Model {
  const comments = new Comments(job);
  const { root, all } = Positions.spansOf(document);
  for (const { node, start } of all)
    if (node.type === "Comment") comments.add(start, [Mending.mendComment(node.text)]);

  const read = (holder: Span, meaning: Meaning, parent: Anchor | undefined): Value => {
    const span = Positions.valueSpanOf(holder);
    const node = span.node as ValueNode;
    if (node.type === "Scalar") return readScalar(node.text, meaning, job);
    if (!isCollection(node)) {
      const folds = node.type === "BlockString" ? foldsOf(node.fragments) : undefined;
      return { kind: "text", text: textOf(node), origin: "string", folds };
    }
    const members: ModelMember[] = [];
    for (const child of span.children) {
      const member: ModelMember = { step: stepIn(meaning, stepAt(node, child.index)), value: NULL };
      job.enter(member.step);
      const anchor = comments.anchor(member, parent, child.start);
      anchor.end = child.end;
      member.value = read(child, memberOf(meaning, member.step), anchor);
      job.leave();
      members.push(member);
    }
    return {
      kind: isMap(node) ? "map" : "list",
      members,
      layout: isInlineCollection(node) ? "inline" : "block",
    };
  };
  return comments.finish(read(root, meaningOf(document, job), undefined));
}

function foldsOf(fragments: readonly FragmentNode[]): number[] {
  const folds: number[] = [];
  let length = fragments[0]!.text.length;
  for (const { sigil, text } of fragments.slice(1)) {
    if (sigil === "+") folds.push(length);
    length += (sigil === "|" ? 0 : 1) + text.length;
  }
  return folds;
}
