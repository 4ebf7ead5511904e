import "./page.css";
import night from "./night.theme.css";

/** Runs on the server, and again in the browser. */
export function renderApp() {
  night.use();
  return `
    <h1>Styled before any script</h1>
    <p>The tags of this page came with its HTML.</p>
    <p id="count"></p>
    <button>Leave the night theme</button>`;
}

export function setNight(isNight) {
  if (isNight) night.use();
  else night.unuse();
}
