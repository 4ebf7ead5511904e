import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { BUNDLERS, reportUrl, type Bundler, type Catalog, type Example, type Report, type Selection } from "./api.ts";
import { ChainPanel, hasFailed } from "./chain-panel.tsx";
import { Choice } from "./choice.tsx";
import { Code } from "./code.tsx";
import { CopyButton } from "./copy-button.tsx";
import { EmittedPanel } from "./emitted-panel.tsx";
import { shortName } from "./format.ts";
import { InstallPanel } from "./install-panel.tsx";
import { LivePanel } from "./live-panel.tsx";
import { Panel } from "./panel.tsx";
import { hashOf, hashOfDoc, type ChainPlace } from "./route.ts";
import { SourcePanel } from "./source-panel.tsx";
import { useJson } from "./use-server.ts";

interface Props {
  example: Example;
  selection: Selection;
  place: ChainPlace;
}

function Heading({ example, selection, place }: Props): VNode {
  const bundlers = Object.entries(BUNDLERS).map(([value, label]) => ({ value: value as Bundler, label }));
  const variants = example.variants.map(({ id, label }) => ({ value: id, label }));
  return (
    <>
      <header class="heading">
        <h1>{example.title}</h1>
        <div class="switches">
          {variants.length > 1 && (
            <Choice
              label="Variant"
              look="segments"
              options={variants}
              value={selection.variant}
              onChange={(variant) => location.assign(hashOf({ ...selection, variant }))}
            />
          )}
          <Choice
            label="Bundler"
            look="segments"
            options={bundlers}
            value={selection.bundler}
            onChange={(bundler) => location.assign(hashOf({ ...selection, bundler }, place))}
          />
        </div>
      </header>
      <p class="description">
        {example.description.split("`").map((text, index) => (index % 2 ? <code key={index}>{text}</code> : text))}
      </p>
      <ul class="packages" aria-label="The packages' READMEs">
        {example.packages.map((name) => (
          <li key={name}>
            <a href={hashOfDoc(`packages/${shortName(name)}`)}>{name}</a>
          </li>
        ))}
      </ul>
    </>
  );
}

export function ExamplePage({ catalog, revision, ...props }: Props & { catalog: Catalog; revision: number }): VNode {
  const { example, selection, place } = props;
  const { answer, loading } = useJson<Report>(reportUrl(selection), revision);
  const report = answer?.value;
  const bundler = BUNDLERS[selection.bundler];
  const isMeantToFail = example.variants.some(({ id, fails }) => fails && id === selection.variant);
  const fileWithMistake = isMeantToFail ? report?.chains.find(hasFailed)?.file : undefined;
  const warnings = [...example.problems, ...(report?.warnings ?? [])];

  useEffect(() => {
    document.title = `${example.title} · Loadwright`;
  }, [example.title]);
  useEffect(() => {
    scrollTo(0, 0);
  }, []);

  return (
    <article aria-busy={loading}>
      <Heading {...props} />
      <div class="panels">
        <LivePanel
          title={example.title}
          selection={selection}
          answer={answer}
          loading={loading}
          isMeantToFail={isMeantToFail}
        />
        {report && (
          <SourcePanel
            example={example}
            sources={report.sources}
            firstFile={fileWithMistake ?? example.chain}
            token={catalog.server?.token}
          />
        )}
        {warnings.length > 0 && (
          <Panel name="warnings" title="Warnings">
            {warnings.map((text, index) => (
              <pre key={index} class="notice warning">
                {text}
              </pre>
            ))}
          </Panel>
        )}
        {report && (
          <>
            <ChainPanel
              key="chain"
              chains={report.chains}
              firstFile={example.chain}
              bundler={bundler}
              place={place}
              onMove={(next) => location.replace(hashOf(selection, next))}
            />
            <Panel
              name="rule"
              title="The rule"
              aside={
                <>
                  webpack.config.js <CopyButton label="the config" text={report.config} />
                </>
              }
            >
              <Code label="The rule" language="javascript" text={report.config} />
            </Panel>
            <InstallPanel id={example.id} install={report.install} catalog={catalog} />
            <EmittedPanel selection={selection} emitted={report.emitted} />
          </>
        )}
      </div>
    </article>
  );
}
