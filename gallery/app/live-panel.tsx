import type { VNode } from "preact";
import { BUNDLERS, liveUrl, reportUrl, type Report, type Selection } from "./api.ts";
import { Panel } from "./panel.tsx";
import type { Answer } from "./use-server.ts";

/** A browser scrolls every frame around a link's target, the gallery too. This scrolls the preview alone. */
function keepScrollingInside({ contentWindow: preview }: HTMLIFrameElement): void {
  preview?.addEventListener("click", (event) => {
    const link = (event.target as Element).closest("a");
    const isInPage = link?.hash && link.href.split("#")[0] === preview.location.href.split("#")[0];
    const target = isInPage && preview.document.getElementById(decodeURIComponent(link.hash.slice(1)));
    if (!target || event.defaultPrevented) return;
    event.preventDefault();
    preview.scrollBy(0, target.getBoundingClientRect().top);
  });
}

interface Props {
  title: string;
  selection: Selection;
  answer: Answer<Report> | undefined;
  loading: boolean;
  isMeantToFail: boolean;
}

function statusOf({ selection, answer, loading }: Props): [look: string, text: string] {
  const bundler = BUNDLERS[selection.bundler];
  if (loading) return ["building", `Building with ${bundler}…`];
  if (!answer?.value) return ["failed", "Not built"];
  const { errors, version = "" } = answer.value;
  return errors.length > 0
    ? ["failed", `Failed with ${bundler} ${version}`]
    : ["built", `Built with ${bundler} ${version}`];
}

export function LivePanel(props: Props): VNode {
  const { title, selection, answer, isMeantToFail } = props;
  const [look, status] = statusOf(props);
  // After an edit, the last result stays until the next one is there.
  const shown = answer?.url === reportUrl(selection) ? answer : undefined;
  const errors = shown?.value?.errors ?? (shown?.error ? [shown.error] : []);
  const runs = shown !== undefined && errors.length === 0;
  const aside = (
    <>
      <span role="status" class={`status ${look}`}>
        {status}
      </span>
      {runs && (
        <a href={liveUrl(selection)} target="_blank">
          Open
        </a>
      )}
    </>
  );
  return (
    <Panel name="live" title="Live result" aside={aside}>
      <div class="stage">
        {runs && (
          <iframe
            key={shown.revision}
            title={`${title}, running`}
            src={liveUrl(selection)}
            onLoad={({ currentTarget }) => keepScrollingInside(currentTarget)}
          />
        )}
        {errors.map((text, index) => (
          <pre key={index} class="notice error" role="alert">
            {text}
          </pre>
        ))}
        {isMeantToFail && shown?.value && !runs && (
          <p class="notice">This variant has a mistake on purpose, so that you can see the error.</p>
        )}
      </div>
    </Panel>
  );
}
