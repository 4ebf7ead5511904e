# The loaders use some internals of both bundlers. This shows when a new release changes one.
name: Newest bundlers

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: npm run setup
      - run: npm run pnpm -- update --recursive --latest webpack @rspack/core
      - run: npm run build
      - run: npx vitest run
