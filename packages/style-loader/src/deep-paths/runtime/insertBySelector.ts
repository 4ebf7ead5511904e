export { appendTo as default } from "../../runtime/elements.ts";
