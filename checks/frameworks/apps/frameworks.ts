import type { Variables } from "../command.ts";
import { HOST } from "../loopback.ts";

export interface DevServer {
  /** Arguments of the app's `start` script. */
  args?: string[];
  variables?: Variables;
  /** What it prints once it has compiled, with or without success. */
  ready: RegExp;
}

export interface Framework {
  /** The name of its folder in fixtures/. */
  name: string;
  /** Our packages that the swap must bring in. */
  swaps: string[];
  /** The folder to serve after the app's `build` script. */
  served: string;
  /** Output and caches, removed before each build so that every loader really runs. */
  generated: string[];
  pages?: string[];
  /** Several builds of one app, by their titles. */
  builds?: Record<string, Variables>;
  devServer?: (port: string) => DevServer;
  /** A component with `<main>` in it. A framework that names one is also tried in fast mode. */
  component?: string;
}

export const FRAMEWORKS: Framework[] = [
  {
    name: "gatsby",
    swaps: [
      "babel-loader@8",
      "css-loader@5",
      "file-loader@6",
      "postcss-loader@5",
      "raw-loader@4",
      "sass-loader@10",
      "style-loader@2",
      "url-loader@4",
    ],
    served: "public",
    generated: ["public", ".cache"],
  },
  {
    name: "docusaurus",
    swaps: ["babel-loader@9", "css-loader@6", "file-loader@6", "postcss-loader@7", "sass-loader@16", "url-loader@4"],
    served: "build",
    generated: ["build", ".docusaurus"],
    pages: ["/", "/docs/intro/"],
    builds: { "build on webpack": { BUNDLER: "webpack" }, "build on Rspack": { BUNDLER: "rspack" } },
    devServer: (port) => ({
      args: ["--host", HOST, "--port", port, "--no-open"],
      ready: /compiled (successfully|with)/,
    }),
    component: "src/Showcase.js",
  },
  {
    name: "create-react-app",
    swaps: [
      "babel-loader@8",
      "css-loader@6",
      "file-loader@6",
      "postcss-loader@6",
      "sass-loader@12",
      "source-map-loader@3",
      "style-loader@3",
    ],
    served: "build",
    generated: ["build"],
    devServer: (port) => ({
      variables: { HOST, PORT: port, BROWSER: "none" },
      ready: /webpack compiled|Failed to compile/,
    }),
    component: "src/App.js",
  },
  {
    name: "vue-cli",
    swaps: ["babel-loader@8", "css-loader@6", "less-loader@8", "postcss-loader@6", "sass-loader@12"],
    served: "dist",
    generated: ["dist"],
    devServer: (port) => ({ args: ["--host", HOST, "--port", port], ready: /App running at|Failed to compile/ }),
    component: "src/App.vue",
  },
  {
    name: "wordpress-scripts",
    swaps: [
      "babel-loader@9",
      "css-loader@6",
      "postcss-loader@6",
      "sass-loader@16",
      "source-map-loader@3",
      "url-loader@4",
    ],
    served: ".",
    generated: ["build"],
  },
  {
    name: "storybook",
    swaps: ["babel-loader@10", "css-loader@7", "sass-loader@16", "style-loader@4"],
    served: "storybook-static",
    generated: ["storybook-static"],
    pages: ["/iframe.html?id=showcase--everything"],
  },
  {
    name: "encore",
    swaps: [
      "babel-loader@10",
      "css-loader@7",
      "file-loader@6",
      "handlebars-loader@1",
      "less-loader@12",
      "postcss-loader@8",
      "sass-loader@16",
      "style-loader@4",
    ],
    served: "public",
    generated: ["public/build"],
  },
  {
    name: "laravel-mix",
    swaps: [
      "babel-loader@8",
      "css-loader@5",
      "file-loader@6",
      "less-loader@11",
      "postcss-loader@6",
      "sass-loader@12",
      "style-loader@2",
    ],
    served: "public",
    generated: ["public/css", "public/js", "public/fonts", "public/images"],
  },
];
