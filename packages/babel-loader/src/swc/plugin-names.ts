// Babel keys a plugin by the name that it gives itself or, without one, by its file or its place in a preset.
import { isObject } from "@loadwright/loader-kit";
import type { Plugin } from "../babel-types.ts";

const PACKAGE = /[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)(?![^]*[\\/]node_modules[\\/])/;
const VUE_JSX = /^(?:babel-plugin-jsx|babel-plugin-transform-vue-jsx|@vue\/babel-(?:sugar-.*|preset-(?:app|jsx)))$/;
const REMOVE_PROP_TYPES = "transform-react-remove-prop-types";

/** Create React App passes this nameless plugin as a function, so only its own error messages give it away. */
function removesPropTypes({ visitor }: Plugin): boolean {
  const { Program: program } = visitor;
  return isObject(program) && String(program.enter).includes(REMOVE_PROP_TYPES);
}

/** The name that the report shows: the plugin's own, or else its package's or its file's. */
export function displayName(plugin: Plugin): string {
  if (removesPropTypes(plugin)) return REMOVE_PROP_TYPES;
  const { key } = plugin;
  const [, installed] = PACKAGE.exec(key) ?? [];
  if (installed) return installed.replace("\\", "/");
  return /^(?:[\\/]|\w:)/.test(key) ? key.split(/[\\/]/).at(-1)! : key;
}

/** The plugin's name in the table. Two of Babel's plugins do several jobs, by their options. */
export function tableName(plugin: Plugin): string {
  const shown = displayName(plugin);
  if (VUE_JSX.test(shown)) return "vue-jsx";
  // Its name before Babel 7.18.
  if (shown === "regenerator-transform") return "transform-regenerator";
  const name = shown.replace(/^(?:babel-)?plugin-/, "").replace(/^proposal-/, "transform-");
  const { method, legacy, version } = plugin.options;
  if (name === "inject-polyfills") return `${name}:${String(method)}`;
  if (name === "transform-decorators" && (legacy || version === "legacy")) return `${name}:legacy`;
  return name === "emotion" ? "@emotion" : name;
}
