import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Example, Source } from "./api.ts";
import { Choice } from "./choice.tsx";
import { Content } from "./content.tsx";
import type { Editor } from "./editor.ts";
import { languageOfFile } from "./languages.ts";
import { Panel } from "./panel.tsx";
import { useDrafts, type Drafts } from "./use-drafts.ts";

function EditableFile({ name, text, drafts }: { name: string; text: string; drafts: Drafts }): VNode {
  const parent = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<Editor>();
  useEffect(() => {
    // CodeMirror is most of the page's code, and the static site does without it.
    const opened = import("./editor.ts").then(({ openEditor }) => {
      const one =
        parent.current &&
        openEditor(parent.current, name, drafts.texts.get(name) ?? text, (typed) => drafts.edit(name, typed));
      setEditor(one ?? undefined);
      return one;
    });
    return () => void opened.then((one) => one?.close());
  }, []);
  useEffect(() => {
    if (!drafts.texts.has(name)) editor?.show(text);
  }, [editor, text]);
  return <div class="editor" ref={parent} />;
}

interface Props {
  example: Example;
  sources: Source[];
  /** The file to show until the reader picks one or types. */
  firstFile: string | undefined;
  /** The static site has none. */
  token: string | undefined;
}

export function SourcePanel({ example, sources, firstFile, token }: Props): VNode | null {
  const [chosen, choose] = useState<string>();
  const drafts = useDrafts(example.id, token);
  const named = (wanted: string | undefined): Source | undefined => sources.find(({ name }) => name === wanted);
  const first = [named(firstFile), ...sources.filter(({ name }) => !/\.(html|js|svg)$/.test(name)), ...sources].find(
    (one) => one?.editable,
  );
  const file = named(chosen) ?? first ?? sources[0];
  if (!file) return null;

  const { name, content, editable } = file;
  const options = sources.map((one) => ({
    value: one.name,
    label: one.name.replace(/^src\//, "") + (one.edited ? " •" : ""),
  }));
  const canEdit = token !== undefined && editable && content.kind === "text";
  // A draft counts too, because a build that never ends does not report its edited files.
  const canReset = drafts.texts.size > 0 || drafts.refusal !== undefined || sources.some(({ edited }) => edited);
  const edit: Drafts["edit"] = (edited, text) => {
    choose(edited);
    drafts.edit(edited, text);
  };
  const aside = token ? (
    <>
      {canEdit ? "Type here, and the result follows" : `Edit this one in examples/${example.id}`}
      <button class="action" disabled={!canReset} onClick={drafts.reset}>
        Reset
      </button>
    </>
  ) : (
    "To edit them, clone Loadwright and run npm start"
  );
  return (
    <Panel name="sources" title="Source files" aside={aside}>
      <Choice label="Source file" look="pills" options={options} value={name} onChange={choose} />
      {drafts.refusal && (
        <p class="notice error" role="alert">
          {drafts.refusal}
        </p>
      )}
      {canEdit ? (
        <EditableFile key={`${drafts.resets} ${name}`} name={name} text={content.text} drafts={{ ...drafts, edit }} />
      ) : (
        <Content key={name} label={name} content={content} language={languageOfFile(name)} />
      )}
    </Panel>
  );
}
