import "./page.css";
import styles from "./ticket.module.css";

document.querySelector("#ticket").className = styles.ticket;
document
  .querySelector("button")
  .addEventListener("click", async () => {
    const { createNotice } = await import("./notice.js");
    document.querySelector("main").append(createNotice());
  });
