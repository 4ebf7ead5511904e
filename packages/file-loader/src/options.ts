import { fileFields, type Written } from "@loadwright/loader-kit";

export const optionsSchema = {
  packageName: "@loadwright/file-loader",
  fields: fileFields,
  // Many configs give file-loader the options of url-loader, or of its own earlier versions.
  open: true,
};

export type Options = Written<typeof optionsSchema.fields>;
