// TypeScript's CommonJS exports are plain properties, and SWC's are getters with no setter. Programs rely on the first:
// a test replaces an export, and a module in an import cycle reads a class before it is defined.

const HELPER = "_plain_export";

/** Where SWC defines a module's only export, or each of several. */
const DEFINITION =
  /Object\.defineProperty(?=\((?:exports, "[^"]+"|target, name), \{\s+enumerable: true,\s+get: (?:function\(\)|Object\.getOwn))/;

const HELPER_CODE = `
function ${HELPER}(target, name, descriptor) {
    Object.defineProperty(target, name, {
        enumerable: true,
        configurable: true,
        get: function() {
            try {
                return descriptor.get();
            } catch (notYetDefined) {}
        },
        set: function(value) {
            Object.defineProperty(target, name, { value: value, writable: true });
        }
    });
}
`;

const MARK = 'Object.defineProperty(exports, "__esModule", {';

/** TypeScript marks an ES module with or without `esModuleInterop`, and a default import from JavaScript needs that. */
function withMark(code: string): string {
  return code.includes(`\n${MARK}`) ? code : code.replace(/["']use strict["'];$/m, `$& ${MARK} value: true });`);
}

/** Makes SWC's exports writable, and undefined until they are defined. No line moves, so the source map still holds. */
export function withPlainExports(code: string): string {
  if (DEFINITION.test(code)) return withMark(code).replace(DEFINITION, HELPER) + HELPER_CODE;
  return /\b_export_star\b/.test(code) ? withMark(code) : code;
}
