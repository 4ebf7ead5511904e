import type { VNode } from "preact";
import { SCOPE, type Chain, type Preview, type Step } from "./api.ts";
import { Choice } from "./choice.tsx";
import { Content } from "./content.tsx";
import { baseName, formatSize, shortName } from "./format.ts";
import { languageOfFile, languagesAlong, type Language } from "./languages.ts";
import { changedLines } from "./line-changes.ts";
import { Panel } from "./panel.tsx";
import { hashOfDoc, type ChainPlace } from "./route.ts";

/** The `meta` key under which css-loader hands style-loader the parts of its module. */
const isSheetParts = (key: string): boolean => key.startsWith("loadwright/sheet-module");

function notesOn(step: Step, previous: Step | undefined): string[] {
  const notes: string[] = [];
  if (step.pitched) {
    notes.push("It returned in its pitch phase, and the bundler built the rest of the chain as a separate module.");
  }
  for (const name of step.emitted) notes.push(`It emitted ${name}.`);
  if (step.hasMap) notes.push("It also returned a source map.");
  if (step.meta.length > 0) notes.push("It also passed on data that saves the next loader some work.");
  if (step.loader.endsWith("style-loader") && !step.pitched && previous?.meta.some(isSheetParts)) {
    notes.push("It used the data that css-loader passed on, so the stylesheet is one module rather than two.");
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

function outcomeOf({ output, error }: Step): string {
  if (error !== undefined) return "Failed";
  return output ? formatSize(output.size) : "Did not run";
}

function Pipeline({ chain, bundler, index, onChoose }: StepsProps & { index: number }): VNode {
  const { file, source, steps, rejected } = chain;
  const options = steps.map((step, value) => ({
    value,
    label: (
      <span class={`node ${step.error === undefined ? (step.output ? "" : "skipped") : "failed"}`}>
        <b>{shortName(step.loader)}</b>
        <small>
          Step {value + 1} · {outcomeOf(step)}
        </small>
      </span>
    ),
  }));
  const end = rejected ? "Reports an error" : steps.at(-1)?.output ? "Bundles it" : "Gets nothing";
  return (
    <Choice
      label="Step"
      look="pipeline"
      options={options}
      value={index}
      onChange={(value) => onChoose(value + 1)}
      before={
        <span class="node end">
          <b>{baseName(file)}</b>
          <small>File · {formatSize(source.size)}</small>
        </span>
      }
      after={
        <span class={rejected ? "node end failed" : "node end"}>
          <b>{bundler}</b>
          <small>{end}</small>
        </span>
      }
    />
  );
}

interface StepsProps {
  chain: Chain;
  bundler: string;
  chosen: number | undefined;
  onChoose: (step: number) => void;
}

function Steps(props: StepsProps): VNode {
  const { chain, bundler, chosen } = props;
  const { file, source, steps } = chain;
  const wanted = chosen ? chosen - 1 : steps.findIndex(({ error }) => error !== undefined);
  const index = steps[wanted] ? wanted : 0;
  const step = steps[index] ?? steps[0];
  const { loader, output, error } = step;
  const names = steps.map((one) => shortName(one.loader));
  const input = index === 0 ? source : steps[index - 1]?.output;
  const languages = languagesAlong(languageOfFile(file), names);
  const changes = input && output && changedLines(input, output);
  let summary = error === undefined ? "did not run, because an earlier step failed." : "failed.";
  if (input && output)
    summary = `turned ${formatSize(input.size)} into ${formatSize(output.size)}${error ? ", and reported an error" : ""}.`;

  return (
    <>
      <Pipeline {...props} index={index} />
      <div class="sides" key={index}>
        {input && (
          <Side
            side="input"
            caption={`from ${names[index - 1] ?? baseName(file)}`}
            content={input}
            language={languages[index]}
            changed={changes?.removed}
          />
        )}
        {output && (
          <Side
            side="output"
            caption={`to ${names[index + 1] ?? bundler}`}
            content={output}
            language={languages[index + 1]}
            changed={changes?.added}
          />
        )}
        {!output && error !== undefined && <pre class="notice failure">{error}</pre>}
      </div>
      <p class="step-notes" aria-live="polite">
        <b>{loader.startsWith(SCOPE) ? <a href={hashOfDoc(`packages/${shortName(loader)}`)}>{loader}</a> : loader}</b>{" "}
        {summary} {output && notesOn(step, steps[index - 1]).join(" ")}
      </p>
    </>
  );
}

interface Props {
  chains: Chain[];
  firstFile: string | undefined;
  bundler: string;
  place: ChainPlace;
  onMove: (place: ChainPlace) => void;
}

export const hasFailed = ({ steps, rejected }: Chain): boolean =>
  rejected || steps.some(({ error }) => error !== undefined);

export function ChainPanel({ chains, firstFile, bundler, place, onMove }: Props): VNode | null {
  // One file may go through two chains, as when it is both imported and @imported.
  const entries = chains.map((chain) => {
    const twins = chains.filter(({ file }) => file === chain.file);
    const suffix = twins[0] === chain ? "" : ` (${twins.indexOf(chain) + 1})`;
    return {
      chain,
      value: chain.file + suffix,
      label: (
        <span title={chain.file} class={hasFailed(chain) ? "failed" : undefined}>
          {baseName(chain.file) + suffix}
        </span>
      ),
    };
  });
  const find = (wanted: string | undefined): (typeof entries)[number] | undefined =>
    entries.find(({ value }) => value === wanted);
  const current = find(place.file) ?? entries.find(({ chain }) => hasFailed(chain)) ?? find(firstFile) ?? entries[0];
  if (!current) return null;

  return (
    <Panel name="chain" title="The chain, step by step" aside="Loaders run from the last in the rule to the first">
      <Choice
        label="File to follow"
        look="pills"
        before={<span>File</span>}
        options={entries}
        value={current.value}
        onChange={(file) => onMove({ file })}
      />
      {place.file && !find(place.file) && (
        <p class="notice warning unknown">The link names the file “{place.file}”, which is not in this build.</p>
      )}
      {place.step !== undefined && !current.chain.steps[place.step - 1] && (
        <p class="notice warning unknown">The link names step {place.step}, which this chain does not have.</p>
      )}
      <Steps
        key={current.value}
        chain={current.chain}
        bundler={bundler}
        chosen={place.step}
        onChoose={(step) => onMove({ file: current.value, step })}
      />
    </Panel>
  );
}
