export const CSS = "@loadwright/css-loader";
export const STYLE = "@loadwright/style-loader";
export const GREEN = "rgb(0, 128, 0)";
export const BLACK = "rgb(0, 0, 0)";

export const tagsOf = (root) => [...root.querySelectorAll("style")].map((tag) => tag.textContent);
