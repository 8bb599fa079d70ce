name: Site

# Publishes the playground on GitHub Pages, with the API reference under api/.
on:
  workflow_call:
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm ci --ignore-scripts
      - run: npm run playground -- --out .cache/site
      - run: npm run docs:api -- --out .cache/site/api
      - uses: actions/upload-pages-artifact@v3
        with:
          path: .cache/site
      - id: deployment
        uses: actions/deploy-pages@v4
