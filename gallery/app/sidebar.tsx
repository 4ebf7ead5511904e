import type { VNode } from "preact";
import type { Example, Selection } from "./api.ts";
import logo from "./logo.svg";
import { hashOf } from "./route.ts";

/** A list of links on a wide screen, and a menu on a narrow one. */
export function Sidebar({ examples, selection }: { examples: Example[]; selection: Selection }): VNode {
  const groups = [...Map.groupBy(examples, ({ group }) => group)];
  const linkTo = ({ id, variants }: Example): string => hashOf({ ...selection, example: id, variant: variants[0].id });
  const isCurrent = ({ id }: Example): boolean => id === selection.example;

  return (
    <header class="sidebar">
      <a class="brand" href="#/">
        <img src={logo} width={28} height={28} alt="" />
        Loadwright
      </a>
      <p class="tagline">Drop-in loaders for webpack and Rspack</p>
      <nav aria-label="Examples">
        {groups.map(([group, members]) => (
          <div key={group} role="group" aria-label={group}>
            <p class="group-name" aria-hidden="true">
              {group}
            </p>
            {members.map((example) => (
              <a key={example.id} href={linkTo(example)} aria-current={isCurrent(example) ? "page" : undefined}>
                {example.title}
              </a>
            ))}
          </div>
        ))}
      </nav>
      <select aria-label="Example" onChange={({ currentTarget }) => (location.hash = currentTarget.value)}>
        {groups.map(([group, members]) => (
          <optgroup key={group} label={group}>
            {members.map((example) => (
              <option key={example.id} value={linkTo(example)} selected={isCurrent(example)}>
                {example.title}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </header>
  );
}
