// An example's config may be a function of `env`, which a pasted config does not get. This fills in the values of one
// bundler and variant, so that `env.extract ? Extract.loader : "style-loader"` becomes one of its two branches.
import { parse, type AnyNode, type Comment, type Function as FunctionNode, type Program } from "acorn";
import { fullAncestor } from "acorn-walk";
import MagicString from "magic-string";
import { format } from "oxfmt";

/** That of examples/.oxfmtrc.json, which fits the panel. */
const PRINT_WIDTH = 68;

type Env = Record<string, unknown>;
type Lookup = (node: AnyNode) => { value: unknown } | undefined;

const parseScript = (source: string, onComment: Comment[] = []): Program =>
  parse(source, { ecmaVersion: "latest", onComment });

function exportedFunction(program: Program, source: string): { statement: AnyNode; config: FunctionNode } | undefined {
  for (const statement of program.body) {
    if (statement.type !== "ExpressionStatement" || statement.expression.type !== "AssignmentExpression") continue;
    const { left, right } = statement.expression;
    const isFunction = right.type === "ArrowFunctionExpression" || right.type === "FunctionExpression";
    if (isFunction && source.slice(left.start, left.end) === "module.exports") return { statement, config: right };
  }
  return undefined;
}

/** The names that the function's parameter declares, and how to read an expression that stands for a value of `env`. */
function readParameter({ params }: FunctionNode, env: Env): { names: string[]; lookUp: Lookup } | undefined {
  const [first, ...more] = params;
  const parameter = first?.type === "AssignmentPattern" ? first.left : first;
  if (more.length > 0) return undefined;
  if (parameter?.type === "Identifier") {
    const lookUp: Lookup = (node) => {
      if (node.type !== "MemberExpression" || node.computed || node.property.type !== "Identifier") return undefined;
      const isEnv = node.object.type === "Identifier" && node.object.name === parameter.name;
      return isEnv ? { value: env[node.property.name] } : undefined;
    };
    return { names: [parameter.name], lookUp };
  }
  if (parameter?.type !== "ObjectPattern") return undefined;
  const values = new Map<string, { value: unknown }>();
  for (const property of parameter.properties) {
    if (property.type !== "Property" || !property.shorthand || property.key.type !== "Identifier") return undefined;
    const fallback = property.value.type === "AssignmentPattern" ? property.value.right : undefined;
    if (fallback && fallback.type !== "Literal") return undefined;
    values.set(property.key.name, { value: env[property.key.name] ?? fallback?.value });
  }
  return {
    names: [...values.keys()],
    lookUp: (node) => (node.type === "Identifier" ? values.get(node.name) : undefined),
  };
}

function fillIn(text: MagicString, body: AnyNode, lookUp: Lookup): void {
  const replace = ({ start, end }: AnyNode, code: string): void => void text.overwrite(start, end, code);
  const codeOf = ({ start, end }: AnyNode): string => text.slice(start, end);
  // Children come before their parents. The formatter drops the brackets that are not needed.
  fullAncestor(body, (node, _state, ancestors) => {
    const parent = ancestors.at(-2);
    const known = lookUp(node);
    if (known) {
      const key = parent?.type === "Property" && parent.shorthand ? `${codeOf(node)}: ` : "";
      replace(node, key + (JSON.stringify(known.value) ?? "undefined"));
    } else if (node.type === "ConditionalExpression" && lookUp(node.test)) {
      replace(node, `(${codeOf(lookUp(node.test)?.value ? node.consequent : node.alternate)})`);
    } else if (node.type === "LogicalExpression" && node.operator === "&&" && lookUp(node.left)) {
      replace(node, `(${codeOf(lookUp(node.left)?.value ? node.right : node.left)})`);
    } else if (node.type === "ArrayExpression") {
      // The bundlers skip a falsy plugin, rule or loader.
      const isOff = (item: AnyNode): boolean =>
        item.type === "LogicalExpression" && item.operator === "&&" && !(lookUp(item.left) ?? { value: true }).value;
      const items = node.elements.filter((item) => item !== null);
      const kept = items.filter((item) => !isOff(item));
      if (kept.length < items.length) replace(node, `[${kept.map(codeOf).join(", ")}]`);
    }
  });
}

function namesUsed(source: string): Set<string> {
  const names = new Set<string>();
  fullAncestor(parseScript(source), (node, _state, ancestors) => {
    const parent = ancestors.at(-2);
    if (node.type === "Identifier" && !(parent?.type === "VariableDeclarator" && parent.id === node))
      names.add(node.name);
  });
  return names;
}

function withoutUnusedConstants(source: string): string {
  const used = namesUsed(source);
  const text = new MagicString(source);
  for (const statement of parseScript(source).body) {
    if (statement.type !== "VariableDeclaration") continue;
    const isUnused = statement.declarations.every(({ id }) => id.type === "Identifier" && !used.has(id.name));
    if (isUnused) text.remove(statement.start, statement.end);
  }
  return text.toString();
}

/** The function's body as top-level code. Undefined unless it is a plain run of constants and a `return`. */
function unwrapped(source: string, config: FunctionNode, env: Env): string | undefined {
  const parameter = readParameter(config, env);
  if (!parameter || config.async) return undefined;
  const { body } = config;
  const text = new MagicString(source);
  fillIn(text, body, parameter.lookUp);

  let code = `\nmodule.exports = ${text.slice(body.start, body.end)};`;
  if (body.type === "BlockStatement") {
    const last = body.body.at(-1);
    const isPlain = body.body.slice(0, -1).every(({ type }) => type === "VariableDeclaration");
    if (!isPlain || last?.type !== "ReturnStatement" || !last.argument) return undefined;
    const constants = text.slice(body.start + 1, last.start).trim();
    code = `${constants}\n\nmodule.exports = ${text.slice(last.argument.start, last.argument.end)};`;
  }
  const used = namesUsed(code);
  return parameter.names.some((name) => used.has(name)) ? undefined : code;
}

/** A config that needs no `--env` flag. One that does not parse is left as it is, and the build reports it. */
export async function standaloneConfig(source: string, env: Env): Promise<string> {
  try {
    const comments: Comment[] = [];
    const program = parseScript(source, comments);
    const { statement, config } = exportedFunction(program, source) ?? {};
    if (!statement || !config) return source;

    // A comment above the function that tells how to pass `--env` no longer applies.
    const previousEnd = program.body.findLast(({ end }) => end <= statement.start)?.end ?? 0;
    const above = comments.filter(({ start, end }) => start >= previousEnd && end <= statement.start);
    const isOutdated = above.some(({ value }) => value.includes("--env"));
    const before = source.slice(0, isOutdated ? previousEnd : statement.start).trimEnd();
    const called = `\nconst configure = ${source.slice(config.start, config.end)};

      module.exports = configure(${JSON.stringify(env)}, {});`;
    const code = `${before}\n${unwrapped(source, config, env) ?? called}${source.slice(statement.end)}`;
    return (await format("config.js", withoutUnusedConstants(code), { printWidth: PRINT_WIDTH })).code;
  } catch (error) {
    if (error instanceof SyntaxError) return source;
    throw error;
  }
}
