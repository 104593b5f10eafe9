import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["**/target", "**/dist", "**/vendor", "**/.venv"]),
  js.configs.recommended,
  { files: ["**/*.ts"], extends: [typescript.configs.strict] },
  { files: ["crates/**"], languageOptions: { globals: globals.browser } },
  { files: ["*.js", "tools/**", "**/test/**", "**/tests/**"], languageOptions: { globals: globals.node } },
);
