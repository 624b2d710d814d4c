// What is said below a format's text.
import type { Conversion } from "@nice-data/convert";
import { element, withCode } from "../dom.ts";

const MAX_WARNINGS = 50;

/** The rows for a conversion that worked. */
export function warningRows({ warnings }: Conversion, title: string): HTMLElement[] {
  const more = warnings.length - MAX_WARNINGS;
  return [
    ...warnings
      .slice(0, MAX_WARNINGS)
      .map(({ message }) => element("li", { class: "warning" }, ...withCode(message))),
    ...(more > 0 ? [element("li", {}, `…and ${more} more.`)] : []),
    element("li", {}, `Paste or drop your own ${title} here to get Nice.`),
  ];
}

/** The row for a conversion that was refused. */
export function refusalRow(outcome: string, refusal = ""): HTMLElement {
  return element("li", {}, outcome, element("pre", { class: "error" }, refusal));
}
