import js from "@eslint/js";
import globals from "globals";

// Students' phones may be years old, so the pages keep to what Safari 14 has.
const NEWER_METHODS = "at findLast findLastIndex groupBy hasOwn toReversed toSorted toSpliced with";
const message = "Safari 14 does not have this.";

export default [
  { ignores: [".venv/", "dist/", "exgen-demo/"] },
  js.configs.recommended,
  { files: ["templates/app/**/*.js"], languageOptions: { globals: globals.browser } },
  {
    files: ["templates/check/**/*.js"],
    languageOptions: { ecmaVersion: 2020, sourceType: "module", globals: globals.browser },
    rules: {
      complexity: ["error", 15],
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-restricted-globals": ["error", { name: "structuredClone", message }],
      "no-restricted-properties": [
        "error",
        ...NEWER_METHODS.split(" ").map((property) => ({ property, message })),
      ],
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
