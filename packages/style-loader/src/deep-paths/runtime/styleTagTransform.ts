export default function fillTag(css: string, tag: HTMLElement): void {
  tag.textContent = css;
}
