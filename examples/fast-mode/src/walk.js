export function describe({ name, stops = [] }, ...more) {
  const all = [...stops, ...more];
  return `${name ?? "A walk"}: ${all.join(" → ")}`;
}
