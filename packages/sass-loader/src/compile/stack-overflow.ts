export function isStackOverflow(error: unknown): boolean {
  return /stack (?:overflow|size)/i.test(String(error).trim().split("\n", 1)[0]!);
}
