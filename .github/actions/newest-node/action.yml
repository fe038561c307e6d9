name: Newest Node
description: Installs the newest Node for `.ci/run`, and leaves Node 20 as the one on the PATH.

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v7
      with:
        node-version: latest
    - run: echo "NEWEST_NODE=$(command -v node)" >> "$GITHUB_ENV"
      shell: bash
    - uses: actions/setup-node@v7
      with:
        node-version: 20
