import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv/", "dist/", "exgen-demo/"] },
  js.configs.recommended,
  {
    files: ["templates/check/**/*.js"],
    languageOptions: {
      ecmaVersion: 2023,
      // The reader's scripts declare `exgen`; exgen/answers/browser.py puts them first.
      globals: { ...globals.browser, exgen: "readonly" },
    },
    rules: {
      complexity: ["error", 15],
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-redeclare": ["error", { builtinGlobals: false }],
      "no-var": "error",
      "prefer-const": "error",
    },
  },
  { files: ["templates/check/reader/*.js"], languageOptions: { sourceType: "script" } },
];
