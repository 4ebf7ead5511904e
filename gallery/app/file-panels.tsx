import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { liveUrl, type Report, type Selection } from "./api.ts";
import { Choice } from "./choice.tsx";
import { Content } from "./content.tsx";
import { formatSize } from "./format.ts";
import { languageOfFile } from "./languages.ts";
import { Panel } from "./panel.tsx";

/** An entry this short is a lone import, and the config is a better first sight. */
const TRIVIAL_SIZE = 60;

export function SourcePanel({ example, sources }: { example: string; sources: Report["sources"] }): VNode | null {
  const [chosen, choose] = useState<string>();
  const entry = sources.find(({ name, content }) => /^src\/index\.[jt]s$/.test(name) && content.size > TRIVIAL_SIZE);
  const file = sources.find(({ name }) => name === chosen) ?? entry ?? sources.at(-1);
  if (!file) return null;
  const options = sources.map(({ name }) => ({ value: name, label: name }));
  return (
    <Panel name="sources" title="Source files" aside={`Edit them in examples/${example}, and this page follows`}>
      <div class="browser">
        <Choice label="Source file" look="list" options={options} value={file.name} onChange={choose} />
        <Content key={file.name} label={file.name} content={file.content} language={languageOfFile(file.name)} />
      </div>
    </Panel>
  );
}

export function EmittedPanel({ selection, emitted }: { selection: Selection; emitted: Report["emitted"] }): VNode {
  const total = emitted.reduce((sum, { size }) => sum + size, 0);
  return (
    <Panel name="emitted" title="Emitted files" aside={`${formatSize(total)} in all`}>
      <table>
        <thead>
          <tr>
            <th>File</th>
            <th class="share">Share</th>
            <th>Size</th>
            <th>Gzipped</th>
          </tr>
        </thead>
        <tbody>
          {emitted.map(({ name, size, gzipSize }) => (
            <tr key={name}>
              <td>
                <a href={liveUrl(selection, name)} target="_blank">
                  {name}
                </a>
              </td>
              <td class="share">
                <span
                  role="img"
                  aria-label={`${Math.round((100 * size) / total)}%`}
                  style={{ width: `${(100 * size) / total}%` }}
                />
              </td>
              <td>{formatSize(size)}</td>
              <td>{formatSize(gzipSize)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Panel>
  );
}
