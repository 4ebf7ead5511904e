// Hundreds of files are in a loader at once, so their start-to-end times overlap and cannot be added up. This clock
// gives each moment to one account: the loader whose code runs on the main thread, or, while that thread is idle, the
// loaders that are waiting for something, such as SWC's threads or Sass's process.
import { createHook, executionAsyncResource } from "node:async_hooks";

export interface Account {
  milliseconds: number;
}

/** One call of a loader. Callbacks that it scheduled count as its own until it has answered. */
export interface Call {
  account: Account;
  isOpen: boolean;
}

export class Clock {
  readonly #owners = new WeakMap<object, Call>();
  readonly #stack: (Call | undefined)[] = [];
  readonly #waiting = new Map<Account, number>();
  #last = performance.now();

  constructor() {
    createHook({
      init: (_id, _type, _trigger, resource: object) => {
        const call = this.#stack.at(-1);
        if (call?.isOpen) this.#owners.set(resource, call);
      },
      before: () => this.#enter(this.#owners.get(executionAsyncResource())),
      after: () => this.#leave(),
    }).enable();
  }

  #charge(): void {
    const now = performance.now();
    const elapsed = now - this.#last;
    this.#last = now;
    const call = this.#stack.at(-1);
    if (call?.isOpen) call.account.milliseconds += elapsed;
    if (this.#stack.length > 0) return;
    for (const account of this.#waiting.keys()) account.milliseconds += elapsed / this.#waiting.size;
  }

  #enter(call: Call | undefined): void {
    this.#charge();
    this.#stack.push(call);
  }

  #leave(): void {
    this.#charge();
    this.#stack.pop();
  }

  open(account: Account): Call {
    this.#charge();
    this.#waiting.set(account, (this.#waiting.get(account) ?? 0) + 1);
    return { account, isOpen: true };
  }

  run<Result>(call: Call, work: () => Result): Result {
    this.#enter(call);
    try {
      return work();
    } finally {
      this.#leave();
    }
  }

  close(call: Call): void {
    this.#charge();
    call.isOpen = false;
    const left = this.#waiting.get(call.account)! - 1;
    if (left > 0) this.#waiting.set(call.account, left);
    else this.#waiting.delete(call.account);
  }
}
