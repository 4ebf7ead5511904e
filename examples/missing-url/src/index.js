import "./vendor/progress.css";

const sheet = [...document.styleSheets].at(-1);
const legacyRule = [...sheet.cssRules].at(-1);
document.querySelector("code").textContent = legacyRule.cssText;
