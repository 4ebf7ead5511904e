import { callOption, outputOptions, relativePath, type LoaderContext } from "@loadwright/loader-kit";
import { behaviour } from "../majors.ts";
import type { ModuleSettings } from "../module-settings.ts";
import type { LocalIdentOptions } from "../options.ts";
import { identTemplate } from "./ident-template.ts";
import { nearestPackage } from "./nearest-package.ts";

export interface Namer {
  /** A generated name, as the pieces between which the local name goes. */
  piecesFor: (name: string, nodeType?: string) => string[];
  /** False when a long hash makes a clash with another file all but impossible, or when files share names by design. */
  mayCollide: boolean;
}

const LOCAL = /\[local\]/i;
const SAFE_HASH_LENGTH = 10;

/** The start is judged first, so `../a` becomes `---a`. */
function asIdentifier(text: string): string {
  return (/^(?:-?\d|--)/.test(text) ? `_${text}` : text).replace(/[<>:"/\\|?*.\0-\x1f\x80-\x9f]/g, "-");
}

/** What the template gives for a name, with `[local]` left in it. For a `getLocalIdent` that builds on the default. */
export function defaultGetLocalIdent(
  loader: LoaderContext,
  template: string,
  name: string,
  options: LocalIdentOptions,
): string {
  return identTemplate(loader, template, options).fill(name);
}

/** Generates the names of one file. */
export async function createNamer(loader: LoaderContext, settings: ModuleSettings): Promise<Namer> {
  const { localIdentName, hashStrategy, getLocalIdent } = settings;
  const owner = hashStrategy === "portable" ? await nearestPackage(loader, loader.resourcePath) : undefined;
  const inherited = owner ? { hashFunction: "sha256" } : outputOptions(loader);
  const options: LocalIdentOptions = {
    context: owner?.dir ?? settings.localIdentContext ?? loader.rootContext,
    hashSalt: settings.localIdentHashSalt ?? inherited.hashSalt,
    hashFunction: settings.localIdentHashFunction ?? inherited.hashFunction ?? "md4",
    hashDigest: settings.localIdentHashDigest ?? inherited.hashDigest ?? "hex",
    hashDigestLength: settings.localIdentHashDigestLength ?? inherited.hashDigestLength ?? 20,
    hashStrategy,
    regExp: settings.localIdentRegExp,
    ...(behaviour.olderSpellings && { hashPrefix: settings.localIdentHashPrefix ?? "" }),
  };
  const portablePath = owner && `${owner.name}/${relativePath(owner.dir, loader.resourcePath).normalize()}`;
  const template = identTemplate(loader, localIdentName, options, portablePath);

  // `ui-[local]` has nothing that could tell two files apart.
  const sharesNames = !localIdentName.split(LOCAL).join("").includes("[");
  const isWeak = owner !== undefined || template.hashLength < SAFE_HASH_LENGTH;

  return {
    mayCollide: getLocalIdent !== undefined || (isWeak && !sharesNames),
    piecesFor(name, nodeType) {
      const custom =
        getLocalIdent &&
        callOption("modules.getLocalIdent", () =>
          getLocalIdent(loader, localIdentName, name, {
            ...options,
            node: nodeType ? { type: nodeType, value: name } : undefined,
          }),
        );
      return custom == null ? asIdentifier(template.fill(name)).split(LOCAL) : [asIdentifier(String(custom))];
    },
  };
}
