import "./page.css";
import dusk from "./dusk.jpg?widths=320,640,960&formats=avif,webp";
import logo from "./logo.svg";

const select = (selector) => document.querySelector(selector);
const create = (tag, properties) =>
  Object.assign(document.createElement(tag), properties);

const { src, srcset, sources, width, height, placeholder } = dusk;
const sizes = "(min-width: 43rem) 40rem, 100vw";

const image = create("img", {
  alt: "Hills at dusk",
  width,
  height,
  sizes,
});
image.onload = () => {
  select("#chosen").textContent = image.currentSrc.split("/").pop();
};
select("picture").append(
  ...sources.map((source) =>
    create("source", { ...source, sizes }),
  ),
  image,
);
Object.assign(image, { srcset, src });

Object.assign(select("#placeholder"), {
  src: placeholder,
  width,
  height,
});
select("#length").textContent = placeholder.length;
select("#logo").src = logo;
