/** A stylesheet that another one refers to. */
export interface SheetTarget {
  resource: string;
  /** The loaders that run on it before this one. */
  loaders: string[];
  request: string;
}
