import type * as ts from "typescript";
import { createHost, type HostSettings } from "./compiler-host.ts";
import { DiskView, type Change } from "./disk-view.ts";
import type { Config } from "./tsconfig.ts";
import { isDeclarationFile, isJavaScriptFile, isTypeScriptFile, type TypeScript } from "./typescript.ts";

export interface ProgramSettings extends HostSettings {
  onlyCompileBundledFiles: boolean;
}

/** A file in the bundle. It has `text` if the loader was given other text than the disk has, as for a Vue file. */
export interface BundledFile {
  name: string;
  text?: string | undefined;
}

/** The TypeScript program of one config, kept in step with the disk and with what the bundler hands to the loader. */
export class ProjectProgram {
  readonly disk: DiskView;
  readonly host: ts.CompilerHost;
  readonly #typescript: TypeScript;
  readonly #settings: ProgramSettings;
  #config: Config;
  #program: ts.Program | undefined;
  #isStale = true;
  /** Each with the disk's text at the time, because it no longer holds once the file is edited. */
  #rewritten = new Map<string, { text: string; onDisk: string | undefined }>();
  /** Bundled files that the config does not bring in. */
  #extraRoots = new Set<string>();
  readonly #newFiles = new Set<string>();

  constructor(typescript: TypeScript, config: Config, settings: ProgramSettings) {
    this.#typescript = typescript;
    this.#config = config;
    this.#settings = settings;
    this.disk = new DiskView(typescript.sys);
    const textOf = (file: string): string | undefined => this.#rewritten.get(file)?.text ?? this.disk.readFile(file);
    this.host = createHost(typescript, config.options, this.disk, textOf, settings);
  }

  /** Takes in what has changed on disk. The config may list other files than before, but has the same options. */
  refresh(config: Config): Change {
    const onDisk = this.disk.refresh();
    const change = config === this.#config ? onDisk : "layout";
    this.#config = config;
    if (change === "none") return change;
    this.#isStale = true;
    for (const [name, { onDisk: before }] of this.#rewritten) {
      if (this.disk.readFile(name) !== before) this.#rewritten.delete(name);
    }
    if (change === "layout") {
      // An old program would lend its answers on where imports lead.
      this.#program = undefined;
      for (const name of this.#extraRoots) if (!this.#exists(name)) this.#extraRoots.delete(name);
    }
    return change;
  }

  #exists(name: string): boolean {
    return this.#rewritten.has(name) || this.disk.readFile(name) !== undefined;
  }

  /** Puts a file into the program. Tells whether its text is other than the disk's. */
  add({ name, text }: BundledFile): boolean {
    const onDisk = this.disk.readFile(name);
    const isRewritten = text !== undefined && text !== onDisk;
    if (this.#rewritten.get(name)?.text !== (isRewritten ? text : undefined)) this.#isStale = true;
    if (isRewritten) this.#rewritten.set(name, { text, onDisk });
    else this.#rewritten.delete(name);
    this.#newFiles.add(name);
    return isRewritten;
  }

  /** Forgets the files that have left the bundle, and takes in those that came from a cache. */
  keepOnly(bundled: readonly BundledFile[]): void {
    const names = new Set(bundled.map(({ name }) => name));
    for (const known of [this.#rewritten, this.#extraRoots]) {
      for (const name of known.keys()) if (!names.has(name) && known.delete(name)) this.#isStale = true;
    }
    for (const file of bundled) this.add(file);
  }

  #needsRoot(program: ts.Program, name: string): boolean {
    const { allowJs, checkJs, composite } = this.#config.options;
    const isSource = isTypeScriptFile(name) || (isJavaScriptFile(name) && (allowJs ?? checkJs));
    if (!isSource || this.#extraRoots.has(name) || !this.#exists(name)) return false;
    const source = program.getSourceFile(name);
    if (!source) return true;
    // TypeScript emits nothing for a file that it only reached as a package, and a composite project lists every file.
    return program.isSourceFileFromExternalLibrary(source) || (!!composite && !this.#listedFiles().includes(name));
  }

  #listedFiles(): string[] {
    const { fileNames } = this.#config;
    return this.#settings.onlyCompileBundledFiles ? fileNames.filter(isDeclarationFile) : fileNames;
  }

  #create(): ts.Program {
    const { options, references } = this.#config;
    this.#isStale = false;
    return (this.#program = this.#typescript.createProgram({
      rootNames: [...new Set([...this.#listedFiles(), ...[...this.#extraRoots].toSorted()])],
      options,
      projectReferences: references,
      host: this.host,
      oldProgram: this.#program,
    }));
  }

  /** The program as things stand. It is the same object for as long as nothing changes. */
  current(): ts.Program {
    const program = this.#isStale || !this.#program ? this.#create() : this.#program;
    const roots = [...this.#newFiles].filter((name) => this.#needsRoot(program, name));
    this.#newFiles.clear();
    for (const name of roots) this.#extraRoots.add(name);
    return roots.length > 0 ? this.#create() : program;
  }
}
