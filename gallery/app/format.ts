export function formatSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1_000_000 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1_000_000).toFixed(2)} MB`;
}

export const shortName = (packageName: string): string => packageName.replace("@loadwright/", "");
export const baseName = (file: string): string => file.slice(file.lastIndexOf("/") + 1);
