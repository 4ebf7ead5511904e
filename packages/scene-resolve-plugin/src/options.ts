import { kind, option, type Written } from "@loadwright/loader-kit";

const name = kind.custom<string>(
  "string without slashes",
  (value) => typeof value === "string" && !/[\\/\0]/.test(value),
);

export const optionsSchema = {
  packageName: "@loadwright/scene-resolve-plugin",
  fields: {
    scene: option(name, "The brand or product to build: `acme` in `cart.acme.ts`."),
    platform: option(name, "The platform to build for: `weapp` in `cart.weapp.ts`."),
  },
};

export type Options = Written<typeof optionsSchema.fields>;
