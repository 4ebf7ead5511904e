// Copies an example into a project of its own, which takes its Loadwright packages from tarballs of this checkout.
//   node scripts/copy-example.mjs <example> <new folder>
import { register } from "tsx/esm/api";

register();
await import("./release/copy-example.ts");
