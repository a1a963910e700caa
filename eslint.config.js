import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

export default typescript.config(
  { ignores: ["dist", "target", "test-results"] },
  js.configs.recommended,
  // Tests and benchmarks run in Node, and pass functions to the browser.
  { languageOptions: { globals: { ...globals.node, ...globals.browser, chrome: "readonly" } } },
  {
    files: ["**/*.ts"],
    extends: typescript.configs.recommended,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
);
