import "./page.scss";
