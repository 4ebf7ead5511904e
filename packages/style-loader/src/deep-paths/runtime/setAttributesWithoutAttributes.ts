export { setNonce as default } from "../../runtime/elements.ts";
