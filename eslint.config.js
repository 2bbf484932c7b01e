import js from "@eslint/js";
import globals from "globals";

const forBrowsers = ["web/**", "crates/eanfont-npm/js/**"];
const markup = ["innerHTML", "outerHTML", "insertAdjacentHTML"];

export default [
  { ignores: ["target", "dist"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.browser } },
  { ignores: forBrowsers, languageOptions: { globals: globals.node } },
  {
    files: forBrowsers,
    rules: {
      eqeqeq: "error",
      "no-restricted-properties": [
        "error",
        ...markup.map((property) => ({ property, message: "Users' text must stay text." })),
      ],
    },
  },
];
