/** What an image with `widths` or `formats` exports. */
interface LoadwrightPicture {
  /** The widest variant in the image's own format. */
  readonly src: string;
  readonly srcset: string;
  readonly sources: { type: string; srcset: string }[];
  readonly width: number;
  readonly height: number;
  /** A tiny version, as a data URI. */
  readonly placeholder: string;
}

// A pattern has only one `*`, so an import with variants is known by the end of its query.
declare module "*?responsive" {
  const picture: LoadwrightPicture;
  export default picture;
  export const src: string;
  export const srcset: string;
  export const sources: LoadwrightPicture["sources"];
  export const width: number;
  export const height: number;
  export const placeholder: string;
}

declare module "*&responsive" {
  export * from "*?responsive";
  export { default } from "*?responsive";
}

declare module "*=avif" {
  export * from "*?responsive";
  export { default } from "*?responsive";
}

declare module "*,avif" {
  export * from "*?responsive";
  export { default } from "*?responsive";
}

declare module "*=webp" {
  export * from "*?responsive";
  export { default } from "*?responsive";
}

declare module "*,webp" {
  export * from "*?responsive";
  export { default } from "*?responsive";
}

declare module "*.png" {
  const url: string;
  export default url;
}

declare module "*.jpg" {
  const url: string;
  export default url;
}

declare module "*.jpeg" {
  const url: string;
  export default url;
}

declare module "*.gif" {
  const url: string;
  export default url;
}

declare module "*.webp" {
  const url: string;
  export default url;
}

declare module "*.avif" {
  const url: string;
  export default url;
}

declare module "*.svg" {
  const url: string;
  export default url;
}
