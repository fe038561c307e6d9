name: Spec update

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

jobs:
  update:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
          # The tests build earlier releases from the history.
          fetch-depth: 0
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: ./.github/actions/newest-node
      - run: npm ci --ignore-scripts
      - run: npm run --silent spec:update > /tmp/summary.md
      # A pull request that a workflow opens starts no other workflow, so the checks run here.
      - id: checks
        run: .ci/run
        continue-on-error: true
      - run: printf '\nChecks (`.ci/run`):%s\n' ' ${{ steps.checks.outcome }}' >> /tmp/summary.md
      # Does nothing when no file has changed, and without a new spec package `spec:update` changes none.
      - uses: peter-evans/create-pull-request@v7
        with:
          branch: spec-update
          title: Update the spec packages
          commit-message: Update the spec packages
          body-path: /tmp/summary.md
          # `true` would apply only to a new pull request; `always-true` also turns an open one back into a draft.
          draft: ${{ steps.checks.outcome != 'success' && 'always-true' || 'false' }}
      - if: steps.checks.outcome != 'success'
        run: exit 1
