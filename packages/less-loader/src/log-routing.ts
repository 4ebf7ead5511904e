// Less has one logger for all its work. It logs while it parses a file or evaluates a tree, and waits during neither,
// so a message belongs to the render that last began one of the two.
import { perProcess } from "@loadwright/loader-kit";
import type { Less, LogLevel, LogListener, Plugin } from "./less-types.ts";

const LEVELS: LogLevel[] = ["error", "warn", "info", "debug"];

const routing = perProcess((): { speaker?: LogListener } => ({}));

/** Gives a listener the messages of the one render that has the plugin, until `stop` is called. */
export function routeLog({ logger }: Less, listener: LogListener): { plugin: Plugin; stop: () => void } {
  const forward = (level: LogLevel) => (message: string) => {
    if (routing().speaker === listener) listener[level]?.(message);
  };
  const filtered: LogListener = Object.fromEntries(LEVELS.map((level) => [level, forward(level)]));
  let isRunning = true;
  function speak(): void {
    if (isRunning) routing().speaker = listener;
  }
  logger.addListener(filtered);
  return {
    plugin: {
      install(_, manager) {
        speak();
        manager.addPreProcessor({ process: (text) => (speak(), text) }, -Infinity);
        manager.addVisitor({ isPreEvalVisitor: true, run: speak });
      },
    },
    stop() {
      isRunning = false;
      if (routing().speaker === listener) routing().speaker = undefined;
      logger.removeListener(filtered);
    },
  };
}
