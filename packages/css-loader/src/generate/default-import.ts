import { afterEachBuild, Diagnostic, type FinishedBuild, type LoaderContext } from "@loadwright/loader-kit";

/** Both bundlers' report. */
const MISSING_DEFAULT =
  /export 'default' \([^)]*\) was not found in '([^']*\.(?:p?css|postcss|s[acs]ss|less|styl)\b[^']*)'/;

function explain(build: FinishedBuild): void {
  for (const reports of [build.errors, build.warnings]) {
    const requests = new Set(Array.from(reports).flatMap(({ message }) => MISSING_DEFAULT.exec(message)?.[1] ?? []));
    const [first] = requests;
    if (first === undefined) continue;
    const subject = requests.size === 1 ? `"${first}" has` : `"${first}" and ${requests.size - 1} more have`;
    reports.push(
      new Diagnostic(
        `${subject} no default export, because the extraction plugin exports a CSS Module's names one by one. Give that plugin's loader the option defaultExport: true, or set css-loader's modules.namedExport to false, or write import * as styles.`,
      ),
    );
  }
}

/**
 * The extraction plugins write the module that is imported, and give it either named exports or a default one. Which
 * of them the importers need is known only once the bundler has missed it.
 */
export function explainMissingDefaultExports(loader: LoaderContext): void {
  afterEachBuild(loader, explain);
}
