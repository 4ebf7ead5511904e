import { Tokenizer } from "htmlparser2";
import { encode } from "./escapes.ts";
import { VOID_ELEMENTS, type Attribute, type StartTag, type SvgNode } from "./nodes.ts";
import { readProlog, type OnFault } from "./prolog.ts";

const UNCLOSED = "This markup is never closed. The file may have been cut short.";
const TAG_NAME = /^[a-z_\x80-\uffff][\w:.\x80-\uffff-]*$/i;

function ignore(): void {}

/**
 * Reads SVG as leniently as the page that it will stand in, but keeps the case of names. Declarations, processing
 * instructions and comments of one line are left out.
 */
export function parseSvg(written: string, onFault: OnFault): SvgNode[] {
  const nodes: SvgNode[] = [];
  const openByName = new Map<string, number>();
  const { source, expand } = readProlog(written, onFault);
  let parent: StartTag | undefined;
  let tag: StartTag | undefined;
  let attribute: Attribute;
  /** All that lies before this has been read. */
  let readUpTo = 0;

  function addText(text: string): void {
    const last = nodes.at(-1);
    if (last?.type === "text") last.text += text;
    else nodes.push({ type: "text", text, parent });
  }

  function count(name: string, change: number): void {
    openByName.set(name, (openByName.get(name) ?? 0) + change);
  }

  function endStartTag(end: number, closesItself: boolean): void {
    const done = tag!;
    done.isEmpty = closesItself || VOID_ELEMENTS.has(done.name);
    nodes.push(done);
    if (!done.isEmpty) count((parent = done).name, 1);
    [tag, readUpTo] = [undefined, end + 1];
  }

  function onEndTag(start: number, end: number): void {
    const name = source.slice(start, end);
    readUpTo = source.indexOf(">", end) + 1 || start - 2;
    if (VOID_ELEMENTS.has(name)) return;
    // It also closes whatever was left open inside its element.
    while (openByName.get(name) && parent!.name !== name) leave();
    nodes.push({ type: "end", name, parent });
    if (parent?.name === name) leave();
  }

  function leave(): void {
    count(parent!.name, -1);
    parent = parent!.parent;
  }

  /** `end` is at the closer's last character, and the content stops `trim` before that. */
  function enclosed(start: number, end: number, trim: number): string {
    if (source[end] !== ">") onFault(UNCLOSED, readUpTo);
    readUpTo = end + 1;
    return source.slice(start, end - trim);
  }

  const tokenizer = new Tokenizer(
    { xmlMode: true, decodeEntities: false },
    {
      onopentagname(start, end) {
        const name = source.slice(start, end);
        if (!TAG_NAME.test(name)) onFault('This "<" starts no tag. In text, write it as "&lt;".', start - 1);
        tag = { type: "start", name, attributes: [], isEmpty: false, offset: start - 1, parent };
      },
      onattribname(start, end) {
        tag!.attributes.push((attribute = { name: source.slice(start, end), value: "" }));
      },
      onattribdata: (start, end) => void (attribute.value += expand(source.slice(start, end), start)),
      onopentagend: (end) => endStartTag(end, false),
      onselfclosingtag: (end) => endStartTag(end, true),
      onclosetag: onEndTag,
      ontext(start, end) {
        // The rest of a tag that the file ends in is handed over as text.
        if (start > readUpTo && end === source.length && source[readUpTo] === "<") return;
        addText(expand(source.slice(start, end), start));
        readUpTo = end;
      },
      oncdata: (start, end, trim) => addText(encode(enclosed(start, end, trim))),
      oncomment(start, end, trim) {
        const text = enclosed(start, end, trim);
        if (/[\r\n]/.test(text)) nodes.push({ type: "comment", text, parent });
      },
      ondeclaration: (_, end) => void (readUpTo = end + 1),
      onprocessinginstruction: (_, end) => void (readUpTo = source.indexOf(">", end) + 1),
      onattribend: ignore,
      onattribentity: ignore,
      ontextentity: ignore,
      onend: ignore,
    },
  );

  tokenizer.write(source);
  tokenizer.end();
  if (tag || readUpTo < source.length) onFault(UNCLOSED, tag?.offset ?? readUpTo);
  return nodes;
}
