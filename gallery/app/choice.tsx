import type { ComponentChildren, VNode } from "preact";
import { useId } from "preact/hooks";

interface Props<Value> {
  label: string;
  look: "segments" | "pills" | "pipeline";
  options: { value: Value; label: ComponentChildren }[];
  value: Value;
  onChange: (value: Value) => void;
  before?: VNode;
  after?: VNode;
}

/** One of several. Real radio buttons, so that the browser supplies the focus handling and the arrow keys. */
export function Choice<Value extends string | number>(props: Props<Value>): VNode {
  const name = useId();
  return (
    <div class={`choice ${props.look}`} role="radiogroup" aria-label={props.label}>
      {props.before}
      {props.options.map(({ value, label }) => (
        <label key={value}>
          <input type="radio" name={name} checked={value === props.value} onChange={() => props.onChange(value)} />
          {label}
        </label>
      ))}
      {props.after}
    </div>
  );
}
