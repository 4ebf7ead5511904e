declare module "*.md" {
  const html: string;
  export default html;
  export const frontMatter: Record<string, unknown>;
  export const toc: { depth: number; text: string; id: string }[];
}
