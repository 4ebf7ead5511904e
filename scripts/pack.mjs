// Builds packages and packs each as it would be published: the plain ones, or those named.
//   node scripts/pack.mjs [--to folder] [css-loader] [css-loader@6]
import { register } from "tsx/esm/api";

register();
await import("./release/pack.ts");
