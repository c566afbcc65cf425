# To publish, first choose GitHub Actions as the source, in the repository's Settings under Pages.
name: Test and publish

on:
  push:
  pull_request:
  workflow_dispatch:

permissions: {}

# A branch's runs keep their order, so an older page is never published over a newer one.
concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.ref != 'refs/heads/main' }}

jobs:
  # This job runs other people's tools, and so may only read.
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/cache@v5
        with:
          path: ~/.cache/gaclex
          key: tools-${{ hashFiles('scripts/lib/*.sh', 'Cargo.lock') }}
          restore-keys: tools-
      - run: scripts/test
      - if: github.ref == 'refs/heads/main'
        uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  # This one runs nothing from the repository. It publishes the very files that passed.
  publish:
    if: github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
