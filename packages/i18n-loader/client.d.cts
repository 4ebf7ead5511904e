/** A message or a group of them. With `types: true`, each catalogue has exact types instead. */
interface LoadwrightMessages {
  (values?: Record<string, string | number | boolean | Date>): string;
  readonly [key: string]: LoadwrightMessages;
}

declare module "*.yaml" {
  const messages: { readonly [key: string]: LoadwrightMessages };
  export = messages;
}

declare module "*.yml" {
  const messages: { readonly [key: string]: LoadwrightMessages };
  export = messages;
}

// TypeScript reads the file itself instead, unless `resolveJsonModule` is off.
declare module "*.json" {
  const messages: { readonly [key: string]: LoadwrightMessages };
  export = messages;
}
