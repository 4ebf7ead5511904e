import { isDeepStrictEqual } from "node:util";
import { readTexts, writeTexts } from "../files/texts.ts";
import { surveyInstalled } from "../installed/survey.ts";
import type { Edit } from "../plan/edit.ts";
import type { Project } from "../project/project.ts";
import { keepTarballs, listTarballs, RECORD } from "../state/state-folder.ts";
import { SwapError } from "../swap-error.ts";
import { reinstallWithout } from "./reinstall.ts";

/** Does work that makes or takes back `edits`. If it fails, the project is put back as it was. */
export async function allOrNothing<Result>(
  project: Project,
  edits: Edit[],
  work: () => Promise<Result>,
): Promise<Result> {
  const { root, files, manager } = project;
  const texts = readTexts(root, [...files, RECORD]);
  const tarballs = listTarballs(root);
  const installed = await surveyInstalled(project);
  const isInstallAsItWas = async (): Promise<boolean> => isDeepStrictEqual(await surveyInstalled(project), installed);

  try {
    return await work();
  } catch (error) {
    writeTexts(root, texts);
    // What made the first install fail, such as a script, may fail this one too, after it has done its work.
    if (!(await isInstallAsItWas())) await reinstallWithout(project, edits, texts).catch(() => writeTexts(root, texts));
    keepTarballs(root, tarballs);
    if (!(error instanceof SwapError)) throw error;
    const advice = (await isInstallAsItWas()) ? "" : ` Install with ${manager.name} to get the packages back too.`;
    throw new SwapError(`${error.message}\npackage.json and ${manager.lockFile} are as they were.${advice}`);
  }
}
