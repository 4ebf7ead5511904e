import type { ComponentChildren, VNode } from "preact";
import { SCOPE, type Catalog } from "./api.ts";
import { CopyButton } from "./copy-button.tsx";
import { shortName } from "./format.ts";
import { Panel } from "./panel.tsx";

function Command({ label, text, children }: { label: string; text: string; children: ComponentChildren }): VNode {
  return (
    <div class="command">
      <p>{children}</p>
      <pre>{text}</pre>
      <CopyButton label={label} text={text} />
    </div>
  );
}

export function InstallPanel({ id, install, catalog }: { id: string; install: string[]; catalog: Catalog }): VNode {
  const { isOnNpm, server } = catalog;
  const ours = install.filter((name) => name.startsWith(SCOPE)).map(shortName);
  const others = install.filter((name) => !name.startsWith(SCOPE));
  const script = (name: string): string => `node "${server?.checkout ?? "../loadwright/"}scripts/${name}.mjs"`;
  const tarballs = ours.map((name) => `./tarballs/${name}.tgz`);
  return (
    <Panel
      name="install"
      title="Take it with you"
      aside={!server && "First clone Loadwright beside your project, and run npm run setup in it"}
    >
      {!isOnNpm && (
        <Command
          label="today's commands"
          text={`${script("pack")} ${ours.join(" ")} --to tarballs\nnpm install --save-dev ${[...tarballs, ...others].join(" ")}`}
        >
          The packages are not on npm yet. Today, run this in your project:
        </Command>
      )}
      <Command label="the install line" text={`npm install --save-dev ${install.join(" ")}`}>
        {isOnNpm ? "Run this in your project:" : "Once they are on npm:"}
      </Command>
      <Command label="the command that copies the example" text={`${script("copy-example")} ${id} my-project`}>
        Or copy the whole example into a new folder:
      </Command>
    </Panel>
  );
}
