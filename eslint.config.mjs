import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/target/", "build/", "dist/", ".venv/"] },
  js.configs.recommended,
  typescript.configs.strict,
  // tsc checks the names in JavaScript too, and it knows the browser's.
  { rules: { "no-undef": "off" } },
);
