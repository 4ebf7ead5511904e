export { setAttributes as default } from "../../runtime/elements.ts";
