packages:
  - packages/*
  - examples/*
  - gallery
  - benchmark
  - checks
  - integration

# Loaders test with each other, so their dev dependencies form cycles.
ignoreWorkspaceCycles: true
autoInstallPeers: false
# Examples are copied out, so they have plain ranges rather than `workspace:` and `catalog:`.
linkWorkspacePackages: true

allowBuilds:
  "@parcel/watcher": false
  core-js: false
  esbuild: false

# Dev versions only. Runtime dependencies carry plain ranges, which a git install needs.
catalog:
  "@arethetypeswrong/cli": ^0.18.5
  "@babel/core": 7.29.21
  "@babel/preset-env": 7.29.20
  "@babel/preset-react": 7.29.17
  "@babel/preset-typescript": 7.29.17
  "@fontsource-variable/inter": ^5.3.2
  "@fontsource-variable/jetbrains-mono": ^5.3.1
  "@fortawesome/fontawesome-free": 7.3.1
  "@jridgewell/trace-mapping": ^0.3.31
  "@rspack/core": 2.3.7
  "@rspack/dev-server": ^2.2.3
  "@tailwindcss/postcss": 4.3.5
  "@types/html-minifier-terser": ^7.0.2
  acorn: ^8.19.2
  acorn-walk: ^8.3.5
  autoprefixer: 10.7.1
  babel-core-8: npm:@babel/core@8.1.8
  babel-loader: 10.1.1
  babel-preset-env-8: npm:@babel/preset-env@8.1.5
  bootstrap: 5.3.9
  bulma: 1.0.4
  chokidar: ^5.0.0
  css-loader: 7.1.5
  css-minimizer-webpack-plugin: 8.0.0
  diff: ^9.0.0
  fast-check: ^4.3.0
  file-loader: 6.2.0
  highlight.js: ^11.12.0
  html-loader: 5.1.0
  html-webpack-plugin: ^5.6.0
  jsdom: 26.1.0
  katex: 0.19.1
  less: ^4.4.0
  less-loader: 13.1.2
  lodash-es: 4.18.1
  lowlight: ^3.3.0
  markdown-loader: 8.0.0
  marked: ^18.4.2
  mime-types: ^3.0.2
  mini-css-extract-plugin: 2.10.2
  playwright-core: ^1.66.1
  postcss: 8.5.35
  postcss-js: 5.1.1
  postcss-loader: 8.2.2
  postcss-pxtorem: 6.1.0
  preact: ^11.3.0
  publint: ^0.3.25
  raw-loader: 4.0.2
  rxjs: 7.8.2
  resolve-url-loader: 5.0.0
  rspack-oldest: npm:@rspack/core@1.3.0
  sass: 1.109.0
  sass-embedded: 2.0.0
  sass-loader: 16.0.8
  shiki: ^4.6.1
  string-replace-loader: 3.3.0
  style-loader: 4.0.0
  sugarss: 5.0.2
  tailwindcss: 4.3.5
  thread-loader: 4.0.4
  ts-loader: ^9.5.0
  typescript-5: npm:typescript@5.9.3
  url-loader: 4.1.1
  vue: 3.5.48
  vue-loader: 17.4.2
  webpack: 5.113.0
  webpack-dev-server: ^5.2.7
  webpack-oldest: npm:webpack@5.61.0
  ws: ^8.23.4
