import { toValue } from "@nice-data/core";
import { infer, rootOf, withSource } from "@nice-data/core/internal";
import type { DocumentNode, ValueNode } from "@nice-data/cst";
import {
  isCollection,
  isMap,
  mendComment,
  spansOf,
  stepAt,
  textOf,
  valueSpanOf,
  type Span,
} from "@nice-data/cst/internal";
import { Comments, type Anchor } from "../comments.ts";
import type { Job } from "../job.ts";
import { NULL, type Member, type Model, type Value } from "../model.ts";

/** Reads Nice, leniently. */
export function readNice(job: Job): Model {
  const options = { lenient: true, maxLength: Infinity, fileName: job.fileName };
  return withSource(job.text, options, (document) => {
    // This refuses an empty document and repeated keys.
    toValue(rootOf(document, options));
    return readDocument(document, job);
  });
}

function readDocument(document: DocumentNode, job: Job): Model {
  const comments = new Comments(job);
  const { root, all } = spansOf(document);
  for (const { node, start } of all)
    if (node.type === "Comment") comments.add(start, [mendComment(node.text)]);

  const read = (holder: Span, parent: Anchor | undefined): Value => {
    const span = valueSpanOf(holder);
    const node = span.node as ValueNode;
    if (node.type === "Scalar") return readScalar(node.text, job);
    if (!isCollection(node)) return { kind: "text", text: textOf(node), origin: "string" };
    const members: Member[] = [];
    for (const child of span.children) {
      const member: Member = { step: stepAt(node, child.index), value: NULL };
      job.enter(member.step);
      const anchor = comments.anchor(member, parent, child.start);
      anchor.end = child.end;
      member.value = read(child, anchor);
      job.leave();
      members.push(member);
    }
    return { kind: isMap(node) ? "map" : "list", members };
  };
  return comments.finish(read(root, undefined));
}

function readScalar(text: string, job: Job): Value {
  const value = job.keepsText ? text : infer(text);
  if (typeof value === "string") return { kind: "text", text, origin: "scalar" };
  return value === null ? NULL : { kind: typeof value === "boolean" ? "boolean" : "number", text };
}
