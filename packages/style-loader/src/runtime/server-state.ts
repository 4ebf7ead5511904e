// What the runtime leaves for `collectStyles`. That function may be in the same bundle or outside it, so the two
// meet on objects that both can reach.
import type { Styles } from "./styles.ts";

declare var __webpack_require__: object | undefined;

export interface ServerState {
  /** By their keys, so that a bundle that is loaded again replaces its sheets. */
  loadwrightSheets?: Record<string, Styles>;
  /** Gives the current render's lazy sheets, with their numbers of uses. */
  loadwrightRender?: { getStore(): Map<Styles, number> | undefined };
}

export function stateOfProcess(): ServerState {
  return globalThis as ServerState;
}

/** Outside a bundle, that of the process. */
export function stateOfBundle(): ServerState {
  return typeof __webpack_require__ === "function" ? (__webpack_require__ as ServerState) : stateOfProcess();
}

/** Where there is no page, keeps a module's styles for `collectStyles`. */
export function offerToServer(styles: Styles, lazy: boolean): void {
  var own = styles.list[styles.list.length - 1];
  if (typeof document !== "undefined" || !own) return;
  if (lazy) {
    styles.countOnServer = function (change) {
      var render = stateOfProcess().loadwrightRender;
      var uses = render && render.getStore();
      if (!uses) return;
      var count = (uses.get(styles) || 0) + change;
      if (count > 0) uses.set(styles, count);
      else uses.delete(styles);
    };
  } else {
    var key = [own.key || own[0], styles.settings.base].join();
    [stateOfBundle(), stateOfProcess()].forEach(function (state) {
      (state.loadwrightSheets = state.loadwrightSheets || {})[key] = styles;
    });
  }
}
