/** Turns lines of "name color" into CSS custom properties. */
module.exports = function paletteLoader(source) {
  const { prefix = "color" } = this.getOptions();

  const properties = source.split("\n").flatMap((line, index) => {
    const [name, ...color] = line.trim().split(/\s+/);
    if (!name) return [];
    if (color.length > 0)
      return `  --${prefix}-${name}: ${color.join(" ")};\n`;
    this.emitError(
      new Error(
        `Line ${index + 1}: "${name}" needs a color, as in "${name} #ff0000".`,
      ),
    );
    return [];
  });

  return `:root {\n${properties.join("")}}\n`;
};
