// Lets `prepack`, a git install and `npm start` run the build with plain Node. Its flags are in build/index.ts.
import { register } from "tsx/esm/api";

register();
await import("./build/index.ts");
