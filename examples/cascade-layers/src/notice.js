import styles from "./notice.module.css";
import "./vendor/kit.css";

export function createNotice() {
  const notice = document.createElement("p");
  notice.className = styles.notice;
  notice.textContent =
    "The vendor's font applies. Its background does not.";
  return notice;
}
