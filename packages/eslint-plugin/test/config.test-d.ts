import nice, { type EntryNode, type NiceRule } from "@nice-data/eslint-plugin";
import { defineConfig } from "eslint/config";
import { defineConfig as defineConfig9 } from "eslint9/config";
import { expectTypeOf, test } from "vitest";

test("the config and the plugin fit defineConfig in both versions", () => {
  const own = { files: ["*.nice"], plugins: { nice }, language: "nice/nice" };
  expectTypeOf(defineConfig([nice.configs.recommended, own])).toBeArray();
  expectTypeOf(defineConfig9([nice.configs.recommended, own])).toBeArray();
});

test("a listener gets the node of its type", () => {
  const rule: NiceRule = {
    create: () => ({ Entry: (node) => void expectTypeOf(node).toEqualTypeOf<EntryNode>() }),
  };
  expectTypeOf(defineConfig({ plugins: { mine: { rules: { rule } } } })).toBeArray();
});
