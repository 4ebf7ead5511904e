import type { VNode } from "preact";
import { liveUrl, type Report, type Selection } from "./api.ts";
import { formatSize } from "./format.ts";
import { Panel } from "./panel.tsx";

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
