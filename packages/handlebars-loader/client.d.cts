declare module "*.hbs" {
  const template: (context?: unknown, options?: object) => string;
  export default template;
}

declare module "*.handlebars" {
  const template: (context?: unknown, options?: object) => string;
  export default template;
}
