import eslint from "@eslint/js";
import typescript from "typescript-eslint";

export default typescript.config(
  { ignores: ["dist", "target", "test-results"] },
  eslint.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { parserOptions: { projectService: true } },
    // The type checker already finds undefined names, and knows each file's globals.
    rules: { "no-undef": "off", "@typescript-eslint/no-floating-promises": "error" },
  },
);
