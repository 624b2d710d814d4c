import { readFileSync } from "node:fs";
import { convert, type ConvertOptions, type Format } from "@nice-data/convert";
import { format } from "@nice-data/format";
import { expect, test } from "vitest";
import { thrownBy } from "../../../test/support/cases.ts";

interface Case {
  name: string;
  from: Format;
  to: Format;
  text: string;
  options?: Partial<ConvertOptions>;
  output?: string;
  /** The code of each warning, where a case is about them. */
  warnings?: string[];
  message?: string[];
}

const cases = JSON.parse(
  readFileSync(new URL("../../../fixtures/convert.json", import.meta.url), "utf8"),
) as Case[];

test.each(cases.filter(({ output }) => output !== undefined))(
  "$name",
  ({ from, to, text, options, ...expected }) => {
    const result = convert(text, { from, to, ...options });
    expect(result.text).toBe(expected.output);
    if (expected.warnings) expect(result.warnings.map(({ code }) => code)).toEqual(expected.warnings);
    if (to === "nice") expect(format(result.text, options)).toBe(result.text);
  },
);

test.each(cases.filter(({ message }) => message))(
  "refused: $name",
  ({ from, to, text, options, message }) => {
    const error = thrownBy(() => convert(text, { from, to, ...options }));
    expect(error.name).toBe("NiceError");
    for (const pattern of message!) expect(error.message).toMatch(new RegExp(pattern));
  },
);
