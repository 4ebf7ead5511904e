import { loggerOf, oncePerBuild, type LoaderContext } from "@loadwright/loader-kit";

export function aboutUnusedOptions(names: readonly string[]): string {
  const list = names.map((name) => `"sassOptions.${name}"`).join(", ");
  return `Ignored, because only Sass's legacy API supports it: ${list}. Remove it, or set api: "legacy" with Sass 1.`;
}

const logOnce = oncePerBuild((loader, message) => loggerOf(loader, "sass-loader").warn(message));

/** A warning of the build would fail one that passes with sass-loader, wherever warnings count as errors. */
export function logUnusedOptions(loader: LoaderContext, names: readonly string[]): void {
  if (names.length > 0) logOnce(loader, aboutUnusedOptions(names));
}
