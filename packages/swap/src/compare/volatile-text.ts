const TIME_OF_DAY = /\b\d\d?:\d\d(:\d\d(\.\d+)?)?|(?<=\dT)[\d:.]+/;
const UNIX_TIME = /\b[12]\d{9}\b/;
const UUID = /\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b/;
/** A short one must have both digits and letters, and not be a colour. */
const HASH = /\b[\da-f]{12,}\b|(?<!#)\b(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{7,}\b/;

const VOLATILE = new RegExp([TIME_OF_DAY, UNIX_TIME, UUID, HASH].map(({ source }) => source).join("|"), "g");

/** Without what differs between any two builds. */
export function withoutVolatileText(text: string): string {
  return text.replaceAll(VOLATILE, "#");
}
