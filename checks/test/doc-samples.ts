const css = (mark: string) => `.sample { content: "${mark}" }`;
const script = (mark: string) => `export default "${mark}";`;
const typedScript = (mark: string) => `const text: string = "${mark}";\nexport default text;`;
const text = (mark: string) => mark;

/** A file of each kind that a config in the docs may have a rule for. Its mark must survive the build. */
const CONTENTS: Record<string, (mark: string) => string> = {
  css,
  "module.css": css,
  scss: (mark) => `$mark: "${mark}";\n.sample { content: $mark }`,
  sass: (mark) => `.sample\n  content: "${mark}"\n`,
  less: (mark) => `@mark: "${mark}";\n.sample { content: @mark }`,
  md: (mark) => `# ${mark}\n\n\`\`\`js\nlet a;\n\`\`\`\n`,
  html: (mark) => `<p>${mark}</p>`,
  svg: (mark) => `<svg xmlns="http://www.w3.org/2000/svg"><title>${mark}</title></svg>`,
  json: (mark) => JSON.stringify({ mark }),
  js: script,
  jsx: script,
  ts: typedScript,
  tsx: typedScript,
  txt: text,
  hbs: (mark) => `<p>${mark}{{name}}</p>`,
  woff2: text,
};

const TEXT_SAMPLES = Object.entries(CONTENTS).map(([extension, content]) => {
  const mark = `mark-${extension.replace(".", "-")}-end`;
  return { file: `src/sample-${extension.replace(".", "-")}.${extension}`, mark, content: content(mark) };
});

const PNG = "iVBORw0KGgoAAAANSUhEUgAAAAQAAAAECAIAAAAmkwkpAAAAEElEQVQI12P4z8AARwzEcQCukw/xGzZNBAAAAABJRU5ErkJggg==";

export const SAMPLES = [
  ...TEXT_SAMPLES,
  // An image loses its metadata, so its mark is the name of its header.
  { file: "src/sample-png.png", mark: "IHDR", content: Buffer.from(PNG, "base64") },
  { file: "src/locales/en.json", mark: "mark-locale-end", content: '{ "message": "mark-locale-end" }' },
];
