import type { OpenedPage } from "../../../packages/loader-test/src/browser.ts";

/** Facts about a page, such as `p.dot[3] background-image`, with their values. */
export type Facts = Record<string, string>;

export interface Capture {
  facts: Facts;
  /** Failed requests, console errors and uncaught exceptions. */
  problems: string[];
}

/** Runs in the page. */
async function readFacts(): Promise<Facts> {
  await Promise.allSettled([document.fonts.ready, ...Array.from(document.images, (image) => image.decode())]);
  const facts: Facts = {};
  for (const font of document.fonts) facts[`font ${font.family} ${font.weight} ${font.style}`] = font.status;
  for (const [index, element] of [...document.querySelectorAll("body, body :not(script, style)")].entries()) {
    const label = `${element.localName}[${index}]${element.id ? `#${element.id}` : ""}`;
    facts[`${label} class`] = element.getAttribute("class") ?? "";
    if (element.childElementCount === 0) facts[`${label} text`] = element.textContent;
    if (element instanceof HTMLImageElement) {
      facts[`${label} src`] = element.src;
      facts[`${label} naturalWidth`] = String(element.naturalWidth);
    }
    for (const pseudo of ["", "::before", "::after"]) {
      const style = getComputedStyle(element, pseudo);
      if (pseudo && style.content === "none") continue;
      for (const property of style) {
        // A custom property shows in the ones that use it, and themes have hundreds.
        if (!property.startsWith("--")) facts[`${label}${pseudo} ${property}`] = style.getPropertyValue(property);
      }
    }
  }
  return facts;
}

/** The port differs from run to run, so URLs lose their origin. */
export async function capture({ page, problems }: OpenedPage): Promise<Capture> {
  await page.waitForSelector(".showcase").catch((error: Error) => {
    throw new Error([`${page.url()} shows no app.`, ...problems].join("\n"), { cause: error });
  });
  await page.waitForLoadState("networkidle");
  const json = JSON.stringify({ facts: await page.evaluate(readFacts), problems });
  return JSON.parse(json.replaceAll(new URL(page.url()).origin, "")) as Capture;
}
