import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["target/", ".tools/cache/", "kingpost-data/"] },
  js.configs.recommended,
  {
    languageOptions: { ecmaVersion: 2023, globals: globals.browser },
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  { files: [".tools/*.js", "src/test/**"], languageOptions: { globals: globals.node } },
];
