// A variant that imports its own name gets the base file.
export { slogan } from "./brand.js";
export const name = "Harbour Fish";
