// The values that pass between the files of style-loader's runtime, which deep-paths/runtime stands in for.

export interface Piece {
  css: string;
  media?: string;
  sourceMap?: object;
  supports?: string;
  layer?: string;
}

export interface DomApi {
  update(piece: Piece): void;
  remove(): void;
}

export interface DomOptions {
  attributes?: Record<string, string>;
  /** The argument of `use()`. */
  options?: object;
  insert(element: HTMLElement, options?: object): void;
  insertStyleElement(options: DomOptions): HTMLElement;
  setAttributes(element: HTMLElement, attributes?: Record<string, string>): void;
  styleTagTransform(css: string, element: HTMLElement, options?: object): void;
}
