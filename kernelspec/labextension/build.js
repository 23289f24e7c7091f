// Bundles the extension into the folder given, as a container that JupyterLab loads at start.
// Usage: node build.js SYNTAX_JSON OUTPUT_FOLDER VERSION
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rspack } from "@rspack/core";

const [syntax, output, version] = process.argv.slice(2);
const here = import.meta.dirname;
const manifest = JSON.parse(readFileSync(join(here, "package.json"), "utf8"));

// JupyterLab supplies all of these, so the bundle holds only our own code.
const fromJupyter = [
  "@codemirror/language",
  "@codemirror/state",
  "@jupyterlab/codemirror",
  "@jupyterlab/notebook",
  "@jupyterlab/settingregistry",
  "@lezer/highlight",
];
const supplied = { import: false, singleton: true, requiredVersion: false };

const configuration = {
  mode: "production",
  context: here,
  entry: {},
  output: {
    path: join(output, "static"),
    chunkFilename: "[id].[contenthash].js",
    publicPath: "auto",
    uniqueName: manifest.name,
  },
  resolve: { extensions: [".ts"] },
  module: { rules: [{ test: /\.ts$/, loader: "builtin:swc-loader", options: { jsc: { parser: { syntax: "typescript" }, target: "es2022" } } }] },
  plugins: [
    new rspack.DefinePlugin({ SYNTAX: readFileSync(syntax, "utf8") }),
    new rspack.container.ModuleFederationPluginV1({
      name: manifest.name,
      library: { type: "var", name: ["_JUPYTERLAB", manifest.name] },
      filename: "remoteEntry.[contenthash].js",
      exposes: { "./extension": "./src/index.ts" },
      shared: Object.fromEntries(fromJupyter.map((name) => [name, supplied])),
    }),
  ],
};

rspack(configuration, (error, stats) => {
  if (error || stats.hasErrors()) {
    throw error ?? new Error(stats.toString());
  }
  const entry = stats.toJson({ assets: true }).assets.find(({ name }) => name.startsWith("remoteEntry"));
  manifest.version = version;
  manifest.jupyterlab._build = { load: `static/${entry.name}`, extension: "./extension" };
  writeFileSync(join(output, "package.json"), JSON.stringify(manifest, null, 2));
});
