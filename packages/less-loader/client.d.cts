// The first pattern that fits is taken, so CSS Modules come first.
declare module "*.module.less" {
  const classes: { readonly [name: string]: string };
  export = classes;
}

// What a plain stylesheet exports depends on the rule: nothing, text, or `use` and `unuse`.
declare module "*.less";
