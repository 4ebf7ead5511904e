import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Chain, Preview, Step } from "./api.ts";
import { Choice } from "./choice.tsx";
import { Content } from "./content.tsx";
import { baseName, formatSize, shortName } from "./format.ts";
import { languageOfFile, languagesAlong, type Language } from "./languages.ts";
import { changedLines } from "./line-changes.ts";
import { Panel } from "./panel.tsx";

/** The `meta` key under which css-loader hands style-loader the parts of its module. */
const isSheetParts = (key: string): boolean => key.startsWith("loadwright/sheet-module");

function notesOn(step: Step, previous: Step | undefined): string[] {
  const notes: string[] = [];
  if (step.pitched) {
    notes.push("It answered in its pitch phase, and had the loaders before it run as a module of their own.");
  }
  for (const name of step.emitted) notes.push(`It emitted ${name}.`);
  if (step.hasMap) notes.push("It handed on a source map too.");
  if (step.meta.length > 0) notes.push(`With it went meta: ${step.meta.join(", ")}.`);
  if (step.loader.endsWith("style-loader") && !step.pitched && previous?.meta.some(isSheetParts)) {
    notes.push("It worked from the parts in css-loader's meta, so the stylesheet is one module rather than two.");
  }
  return notes;
}

interface SideProps {
  side: "input" | "output";
  caption: string;
  content: Preview;
  language: Language | undefined;
  changed: Set<number> | undefined;
}

function Side({ side, caption, ...shown }: SideProps): VNode {
  return (
    <figure class={side}>
      <figcaption>
        <b>{side === "input" ? "In" : "Out"}</b> {caption}
        <span>{formatSize(shown.content.size)}</span>
      </figcaption>
      <Content label={`The loader's ${side}`} {...shown} />
    </figure>
  );
}

function Steps({ chain, bundler }: { chain: Chain; bundler: string }): VNode {
  const [chosen, choose] = useState(0);
  const { file, source, steps } = chain;
  const index = Math.min(chosen, steps.length - 1);
  const step = steps[index] ?? steps[0];
  const names = steps.map(({ loader }) => shortName(loader));
  const input = steps[index - 1]?.output ?? source;
  const next = names[index + 1] ?? bundler;
  const languages = languagesAlong(languageOfFile(file), names);
  const changes = changedLines(input, step.output);
  const options = steps.map(({ output }, value) => ({
    value,
    label: (
      <span class="node">
        <b>{names[value]}</b>
        <small>
          Step {value + 1} · {formatSize(output.size)}
        </small>
      </span>
    ),
  }));

  return (
    <>
      <Choice
        label="Step"
        look="pipeline"
        options={options}
        value={index}
        onChange={choose}
        before={
          <span class="node end">
            <b>{baseName(file)}</b>
            <small>File · {formatSize(source.size)}</small>
          </span>
        }
        after={
          <span class="node end">
            <b>{bundler}</b>
            <small>Bundles it</small>
          </span>
        }
      />
      <div class="sides" key={index}>
        <Side
          side="input"
          caption={`from ${names[index - 1] ?? baseName(file)}`}
          content={input}
          language={languages[index]}
          changed={changes?.removed}
        />
        <Side
          side="output"
          caption={`to ${next}`}
          content={step.output}
          language={languages[index + 1]}
          changed={changes?.added}
        />
      </div>
      <p class="step-notes" aria-live="polite">
        <b>{step.loader}</b> turned {formatSize(input.size)} into {formatSize(step.output.size)}.{" "}
        {notesOn(step, steps[index - 1]).join(" ")}
      </p>
    </>
  );
}

interface Props {
  chains: Chain[];
  firstFile: string | undefined;
  bundler: string;
}

export function ChainPanel({ chains, firstFile, bundler }: Props): VNode | null {
  const [chosen, choose] = useState<string>();
  // One file may go through two chains, as when it is both imported and @imported.
  const entries = chains.map((chain) => {
    const twins = chains.filter(({ file }) => file === chain.file);
    const suffix = twins[0] === chain ? "" : ` (${twins.indexOf(chain) + 1})`;
    return {
      chain,
      value: chain.file + suffix,
      label: <span title={chain.file}>{baseName(chain.file) + suffix}</span>,
    };
  });
  const find = (wanted: string | undefined): (typeof entries)[number] | undefined =>
    entries.find(({ value }) => value === wanted);
  const current = find(chosen) ?? find(firstFile) ?? entries[0];
  if (!current) return null;

  return (
    <Panel name="chain" title="The chain, step by step" aside="Loaders run from the last in the rule to the first">
      <Choice
        label="File to follow"
        look="pills"
        before={<span>File</span>}
        options={entries}
        value={current.value}
        onChange={choose}
      />
      <Steps key={current.value} chain={current.chain} bundler={bundler} />
    </Panel>
  );
}
