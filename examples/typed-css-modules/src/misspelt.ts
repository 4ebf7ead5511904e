import styles from "./plan.module.css";

document.body.className = styles.featurd;
