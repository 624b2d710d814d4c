import { Parsing, Positions, type Span } from "@nice-data/cst/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { brokenTexts, SEEDED, untidyDocuments } from "../../../test/support/documents.ts";

const placeOf = ({ node, parent, index, start, end, children }: Span): string =>
  [node.type, parent?.node.type, index, start, end, children.length].join();

const withAllBelow = (span: Span): Span[] => [span, ...span.children.flatMap(withAllBelow)];

test("spans that measure themselves agree with the table of all spans", () => {
  const texts = fc.oneof(
    untidyDocuments.map(({ text }) => text),
    brokenTexts,
  );
  fc.assert(
    fc.property(texts, (text) => {
      const tree = Parsing.parseDistinct(text);
      const { all, root } = Positions.spansOf(tree);
      const passed: string[] = [];
      Positions.forEachSpan(tree, (span) => passed.push(placeOf(span)));
      expect(passed).toEqual(all.map(placeOf));
      expect(withAllBelow(Positions.rootSpanOf(tree)).map(placeOf)).toEqual(withAllBelow(root).map(placeOf));
    }),
    SEEDED,
  );
});
