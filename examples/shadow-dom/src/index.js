import styles from "./rating.shadow.css";

class StarRating extends HTMLElement {
  constructor() {
    super();
    this.attachShadow({ mode: "open" }).innerHTML =
      '<p class="rating"><slot></slot><span class="stars"></span></p>';
  }

  connectedCallback() {
    this.shadowRoot.querySelector(".stars").textContent = "★"
      .repeat(this.getAttribute("stars"))
      .padEnd(5, "☆");
    styles.use({ target: this.shadowRoot });
  }

  disconnectedCallback() {
    styles.unuse({ target: this.shadowRoot });
  }
}

customElements.define("star-rating", StarRating);
