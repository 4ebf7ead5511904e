import type { Placeholders } from "../placeholders.ts";

export interface ImportedName {
  name: string;
  placeholder: string;
  /** The place in the loader's input that asks for it. */
  offset: number;
}

export interface ImportedFile {
  url: string;
  index: number;
  offset: number;
  names: Map<string, ImportedName>;
}

/** The names that a sheet takes from other files through `@value`, `:import` and `composes`. */
export class ImportedNames {
  private readonly placeholders: Placeholders;
  private readonly files = new Map<string, ImportedFile>();
  private readonly declared: ImportedFile[] = [];
  private readonly predecessors = new Map<ImportedFile, Set<ImportedFile>>();
  private count = 0;

  constructor(placeholders: Placeholders) {
    this.placeholders = placeholders;
  }

  file(url: string, offset: number): ImportedFile {
    let file = this.files.get(url);
    if (!file) this.files.set(url, (file = { url, index: this.files.size, offset, names: new Map() }));
    return file;
  }

  /** For `@value` and `:import`, whose files load in the order in which they are declared. */
  declare(file: ImportedFile): void {
    this.addToSequence(file, this.declared);
  }

  /** Within one rule, a later `composes` overrides an earlier one, so its file must load after theirs. */
  addToSequence(file: ImportedFile, sequence: ImportedFile[]): void {
    if (sequence.includes(file)) return;
    this.predecessors.set(file, new Set([...(this.predecessors.get(file) ?? []), ...sequence]));
    sequence.push(file);
  }

  placeholderFor(file: ImportedFile, name: string, offset: number): string {
    if (!file.names.has(name)) {
      file.names.set(name, { name, offset, placeholder: this.placeholders.forImportedName(file.index, this.count++) });
    }
    return file.names.get(name)!.placeholder;
  }

  inLoadOrder(): ImportedFile[] {
    const order = [...this.declared];
    const visited = new Set<ImportedFile>();
    let position = 0;
    const visit = (file: ImportedFile): void => {
      if (visited.has(file)) return;
      visited.add(file);
      this.predecessors.get(file)?.forEach(visit);
      // Declared files keep their places, and the others follow the file that was settled last.
      if (order.includes(file)) position = order.indexOf(file) + 1;
      else order.splice(position++, 0, file);
    };
    for (const file of this.predecessors.keys()) visit(file);
    return order.filter(({ names }) => names.size > 0);
  }
}
