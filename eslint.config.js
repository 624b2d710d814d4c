import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import ts from "typescript-eslint";
import nice from "./packages/eslint-plugin/dist/index.js";

export default defineConfig(
  globalIgnores(["**/dist"]),
  nice.configs.recommended,
  {
    files: ["**/*.{js,ts}"],
    extends: [js.configs.recommended, ts.configs.strict],
    rules: {
      eqeqeq: "error",
      // With `noUncheckedIndexedAccess`, `!` is how code says that an index is in range.
      "@typescript-eslint/no-non-null-assertion": "off",
      "@typescript-eslint/consistent-type-imports": "error",
    },
  },
  {
    files: ["packages/*/src/**/*.ts", "tools/**/*.ts"],
    extends: [ts.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "max-lines": ["error", { max: 300, skipComments: true }],
      "max-lines-per-function": ["error", 70],
    },
  },
  {
    // The packages reach each other only through their entry points.
    files: ["packages/*/src/**/*.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: ["**/src/**", "**/dist/**"] }] },
  },
);
