import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { BUNDLERS, liveUrl, reportUrl, type Bundler, type Example, type Report, type Selection } from "./api.ts";
import { ChainPanel } from "./chain-panel.tsx";
import { Choice } from "./choice.tsx";
import { Code } from "./code.tsx";
import { EmittedPanel, SourcePanel } from "./file-panels.tsx";
import { shortName } from "./format.ts";
import { Panel } from "./panel.tsx";
import { hashOf } from "./route.ts";
import { useJson } from "./use-server.ts";

interface Props {
  example: Example;
  selection: Selection;
}

function Heading({ example, selection }: Props): VNode {
  const change = (part: Partial<Selection>): void => location.assign(hashOf({ ...selection, ...part }));
  const bundlers = Object.entries(BUNDLERS).map(([value, label]) => ({ value: value as Bundler, label }));
  const variants = example.variants.map(({ id, label }) => ({ value: id, label }));
  return (
    <header class="heading">
      <h1>{example.title}</h1>
      <div class="switches">
        {variants.length > 1 && (
          <Choice
            label="Variant"
            look="segments"
            options={variants}
            value={selection.variant}
            onChange={(variant) => change({ variant })}
          />
        )}
        <Choice
          label="Bundler"
          look="segments"
          options={bundlers}
          value={selection.bundler}
          onChange={(bundler) => change({ bundler })}
        />
      </div>
      <p>{example.description.split("`").map((text, index) => (index % 2 ? <code key={index}>{text}</code> : text))}</p>
      <ul class="packages" aria-label="Packages">
        {example.packages.map((name) => (
          <li key={name}>{shortName(name)}</li>
        ))}
      </ul>
    </header>
  );
}

export function ExamplePage({ example, selection, revision }: Props & { revision: number }): VNode {
  const { answer, loading } = useJson<Report>(reportUrl(selection), revision);
  const report = answer?.value;
  const errors = answer?.error ? [answer.error] : (report?.errors ?? []);
  const bundler = BUNDLERS[selection.bundler];
  const outcome = errors.length > 0 ? "Failed" : "Built";
  const status = loading ? `Building with ${bundler}…` : `${outcome} with ${bundler} ${report?.version ?? ""}`;

  useEffect(() => {
    document.title = `${example.title} · Loadwright`;
  }, [example.title]);
  useEffect(() => {
    scrollTo(0, 0);
  }, []);

  return (
    <article aria-busy={loading}>
      <Heading example={example} selection={selection} />
      <div class="panels">
        <Panel
          name="live"
          title="Live result"
          aside={
            <>
              <span role="status" class={`status ${loading ? "building" : outcome.toLowerCase()}`}>
                {status}
              </span>
              {errors.length === 0 && (
                <a href={liveUrl(selection)} target="_blank">
                  Open
                </a>
              )}
            </>
          }
        >
          <div class="stage">
            {!loading && errors.length === 0 && <iframe title={`${example.title}, running`} src={liveUrl(selection)} />}
            {!loading &&
              errors.map((text, index) => (
                <pre key={index} class="notice error" role="alert">
                  {text}
                </pre>
              ))}
          </div>
        </Panel>
        <Panel name="rule" title="The rule" aside="webpack.config.js">
          {report && <Code label="The rule" language="javascript" text={report.rule} />}
        </Panel>
        {report && (
          <>
            {report.warnings.length > 0 && (
              <Panel name="warnings" title="Warnings" aside={`from ${bundler}`}>
                {report.warnings.map((text, index) => (
                  <pre key={index} class="notice warning">
                    {text}
                  </pre>
                ))}
              </Panel>
            )}
            <ChainPanel chains={report.chains} firstFile={example.chain} bundler={bundler} />
            <SourcePanel example={example.id} sources={report.sources} />
            <EmittedPanel selection={selection} emitted={report.emitted} />
          </>
        )}
      </div>
      <footer>
        To make it your own: <code>node scripts/copy-example.mjs {example.id} ../my-project</code>
      </footer>
    </article>
  );
}
