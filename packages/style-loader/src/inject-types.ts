/** Each inject type: the runtime's function that makes its slots, and whether it waits for `use()`. */
export const INJECT_TYPES = {
  styleTag: { slot: "styleTag", lazy: false },
  singletonStyleTag: { slot: "singletonTag", lazy: false },
  autoStyleTag: { slot: "autoTag", lazy: false },
  adoptedStyleSheet: { slot: "adoptedSheet", lazy: false },
  lazyStyleTag: { slot: "styleTag", lazy: true },
  lazySingletonStyleTag: { slot: "singletonTag", lazy: true },
  lazyAutoStyleTag: { slot: "autoTag", lazy: true },
  lazyAdoptedStyleSheet: { slot: "adoptedSheet", lazy: true },
  linkTag: { slot: "linkTag", lazy: false },
};

export type InjectType = keyof typeof INJECT_TYPES;
