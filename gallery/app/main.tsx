import { render } from "preact";
import "./styles/base.css";
import "./styles/layout.css";
import "./styles/panels.css";
import "./styles/chain.css";
import "./styles/code.css";
import "./styles/doc.css";
import { App } from "./app.tsx";

render(<App />, document.body);
