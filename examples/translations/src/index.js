import "./page.css";

const select = (selector) => document.querySelector(selector);
const form = select("form");

async function show() {
  const locale = form.locale.value;
  const count = Number(form.count.value);
  const { hello, cart } = await import(`./locales/${locale}.yaml`);
  // Another language was chosen while this one loaded.
  if (locale !== form.locale.value) return;

  Object.assign(select("main"), {
    lang: locale,
    dir: locale === "ar" ? "rtl" : "ltr",
  });
  select("h1").textContent = hello({ name: "Ada" });
  select("#books").textContent = cart.books({ count });
  select("#total").textContent = cart.total({
    price: count * 12.5,
  });
  select("#delivery").textContent = cart.delivery({
    day: new Date("2030-01-15"),
  });
}

form.oninput = show;
form.onsubmit = (event) => event.preventDefault();
// After Back, the browser restores the form without an input event.
addEventListener("pageshow", () => setTimeout(show));
void show();
