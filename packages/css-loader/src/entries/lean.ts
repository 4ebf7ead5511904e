// The loader as a lean module requests it for the sheets that it imports, whose only consumer is that module.
import { defineLoader } from "@loadwright/loader-kit";
import { loadSheet } from "../load-sheet.ts";

export const raw = true;

export default defineLoader((loader, input) => loadSheet(loader, input, { alwaysLean: true }));
