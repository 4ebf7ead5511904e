// Each of these runs in Chromium as its source text, so it can use nothing else of this file.

/** Every entry file puts what it imported here. */
declare const modules: Record<string, unknown>[];

export function modulesApply(): boolean {
  return modules.every(({ probe }, index) => {
    if (index % 37 !== 0) return true;
    document.body.className = String(probe);
    return probe !== "probe" && getComputedStyle(document.body).zIndex === String(index);
  });
}

export function appRenders(): boolean {
  const cards = [...document.querySelectorAll("article")];
  return (
    cards.length === 300 &&
    cards.every((card, index) => getComputedStyle(card).zIndex === String(index)) &&
    getComputedStyle(document.querySelector("button")!).userSelect === "none"
  );
}

export function bootstrapApplies(): boolean {
  return modules.every(({ probe }, index) => {
    document.body.className = String(probe);
    const { zIndex, color } = getComputedStyle(document.body);
    return zIndex === String(index) && color === "rgb(13, 110, 253)";
  });
}

export async function frameworksApply(): Promise<boolean> {
  document.body.innerHTML = '<p class="d-grid is-italic"></p>';
  const { display, fontStyle } = getComputedStyle(document.querySelector("p")!);
  const fonts = await Promise.all(
    ['900 1em "Font Awesome 7 Free"', "1em KaTeX_Main"].map((font) => document.fonts.load(font)),
  );
  return display === "grid" && fontStyle === "italic" && fonts.every((faces) => faces.length > 0);
}

export function sassApplies(): boolean {
  document.body.className = "block299";
  const prefixed = [...document.querySelectorAll("style")].filter((tag) =>
    tag.textContent.includes("-webkit-user-select"),
  );
  return getComputedStyle(document.body).zIndex === "299" && prefixed.length === 300;
}

export function lodashWorks(): boolean {
  const { chunk, camelCase } = modules[0] as {
    chunk: (list: number[], size: number) => number[][];
    camelCase: (text: string) => string;
  };
  return chunk([1, 2, 3], 2).join("|") === "1,2|3" && camelCase("a b") === "aB";
}

export function ariakitRenders(): boolean {
  return modules.length > 150 && document.querySelector("hr")?.getAttribute("aria-orientation") === "vertical";
}

export function rxjsWorks(): boolean {
  const { of } = modules[0] as { of: (...values: number[]) => { subscribe: (next: (value: number) => void) => void } };
  const seen: number[] = [];
  of(1, 2).subscribe((value) => seen.push(value));
  return seen.join() === "1,2";
}

export async function imagesDecode(): Promise<boolean> {
  const widths = [0, 1, 1998, 1999].map(async (index) => {
    const image = Object.assign(new Image(), { src: modules[index] });
    await image.decode();
    return image.naturalWidth === index + 1 && image.src.startsWith("data:") === (index % 2 === 0);
  });
  return (await Promise.all(widths)).every(Boolean);
}

export function textIsExported(): boolean {
  return modules.every((module) => ((module.default ?? module) as string).length > 100);
}

export function longTextIsExported(): boolean {
  return String(modules[0]?.default).length > 100_000;
}
