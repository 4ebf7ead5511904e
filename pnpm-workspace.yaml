packages:
  - packages/*
  - examples
  - benchmark
  - integration

# Loaders test with each other, so their dev dependencies form cycles.
ignoreWorkspaceCycles: true
autoInstallPeers: false

allowBuilds:
  "@parcel/watcher": false
  core-js: false
  esbuild: false

# Dev versions only. Runtime dependencies carry plain ranges, which a git install needs.
catalog:
  "@babel/core": 7.29.21
  "@babel/preset-env": 7.29.20
  "@fortawesome/fontawesome-free": 7.3.1
  "@jridgewell/trace-mapping": ^0.3.31
  "@rspack/core": 2.3.7
  "@rspack/dev-server": ^2.2.3
  autoprefixer: 10.7.1
  babel-loader: 10.1.1
  bootstrap: 5.3.9
  bulma: 1.0.4
  css-loader: 7.1.5
  fast-check: ^4.3.0
  file-loader: 6.2.0
  html-loader: 5.1.0
  html-webpack-plugin: ^5.6.0
  jsdom: 26.1.0
  katex: 0.19.1
  lodash-es: 4.18.1
  mini-css-extract-plugin: 2.10.2
  playwright-core: ^1.66.1
  postcss: 8.5.35
  postcss-loader: 8.2.2
  raw-loader: 4.0.2
  sass: 1.109.0
  sass-embedded: 2.0.0
  sass-loader: 16.0.8
  string-replace-loader: 3.3.0
  style-loader: 4.0.0
  url-loader: 4.1.1
  webpack: 5.113.0
  webpack-dev-server: ^5.2.7
