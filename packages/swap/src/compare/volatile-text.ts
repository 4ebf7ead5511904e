/** A time of day, a hash, a count of milliseconds or a UUID, which differ between any two builds. */
const VOLATILE =
  /\b\d\d?:\d\d:\d\d(\.\d+)?|(?<=\dT)[\d:.]+|\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b|\b[\da-f]{12,}\b/g;

export function withoutVolatileText(text: string): string {
  return text.replaceAll(VOLATILE, "#");
}
