import { readFileSync } from "node:fs";
import { NiceError } from "@nice-data/cst";
import { SchemaStore } from "@nice-data/schema";
import { expect, test } from "vitest";
import { filesOf, issuesOf, type Tree } from "./support.ts";

interface Case {
  name: string;
  schema: object;
  files?: Tree;
  text: string;
  messages: string[];
}

const cases = JSON.parse(
  readFileSync(new URL("../../../fixtures/schemas.json", import.meta.url), "utf8"),
) as Case[];

function messagesOf({ schema, files, text }: Case): string[] {
  try {
    return issuesOf(new SchemaStore(filesOf({ "schema.json": schema, ...files })).load("schema.json"), text);
  } catch (error) {
    if (error instanceof NiceError) return [error.message];
    throw error;
  }
}

test.each(cases)("$name", (one) =>
  expect(messagesOf(one)).toEqual(one.messages.map((pattern) => expect.stringMatching(pattern))),
);
