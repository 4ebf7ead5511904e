import type { VNode } from "preact";
import type { Preview } from "./api.ts";
import { Code } from "./code.tsx";
import { formatSize } from "./format.ts";
import type { Language } from "./languages.ts";

interface Props {
  label: string;
  content: Preview;
  language: Language | undefined;
  changed?: Set<number>;
}

export function Content({ content, ...props }: Props): VNode {
  if (content.kind === "text") return <Code {...props} text={content.text} rest={content.rest} />;
  return (
    <div class="bytes">
      {content.kind === "image" ? (
        <img src={content.url} alt={props.label} />
      ) : (
        `${formatSize(content.size)} of ${content.type}`
      )}
    </div>
  );
}
