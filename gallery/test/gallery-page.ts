import { openPage } from "@loadwright/loader-test";
import { expect } from "vitest";

export const eventually = (read) => expect.poll(read, { timeout: 40_000 });

/** Opens the gallery at a selection such as "less/rspack", and waits for its build. */
export async function openGallery(gallery, selection = "") {
  const opened = await openPage(`${gallery.url}#/${selection}`);
  const { page } = opened;
  page.setDefaultTimeout(60_000);
  await page.locator("[aria-busy=false]").waitFor();
  const live = page.frameLocator("iframe");
  return {
    ...opened,
    live,
    /** Waits for the preview, of a selection if one is given. Replacing it any sooner would cancel its requests. */
    previewLoaded: (shown = "") =>
      eventually(() =>
        live.locator("body").evaluate((_, url) => document.URL.includes(url) && document.readyState, `/live/${shown}`),
      ).toBe("complete"),
    text: (selector) => live.locator(selector).first().innerText(),
    style: (selector, property) =>
      live
        .locator(selector)
        .first()
        .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property),
    /** Decodes every image of the example, and gives their URLs. */
    images: () =>
      live
        .locator("img")
        .evaluateAll((images) => Promise.all(images.map((image) => image.decode().then(() => image.src)))),
  };
}
