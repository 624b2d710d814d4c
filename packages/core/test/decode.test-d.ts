import { decode } from "@nice-data/core";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

test("the result has the schema's output type", () => {
  expectTypeOf(
    decode("", z.object({ port: z.int().default(1), size: z.string().transform((text) => text.length) })),
  ).toEqualTypeOf<{ port: number; size: number }>();
  expectTypeOf(decode("", toStandardJsonSchema(v.array(v.bigint())))).toEqualTypeOf<bigint[]>();
  expectTypeOf(decode("", type({ at: "Date" }))).toEqualTypeOf<{ at: Date }>();
  expectTypeOf(decode("", { type: "object" })).toBeUnknown();
});
