import fs from "node:fs";
import { oncePerBuild } from "@loadwright/loader-kit";

/** The text of a file that Sass read by itself. Many entries ask for the same partial. */
export const textOnDisk = oncePerBuild((_, file) => (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : undefined));
