name: Spec update

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:
    inputs:
      accept-output:
        description: Apply the update even if it changes what released programs write
        type: boolean
        default: false

permissions:
  contents: write
  pull-requests: write

jobs:
  update:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
          # The tests build earlier releases from the history.
          fetch-depth: 0
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: ./.github/actions/newest-node
      - run: npm ci --ignore-scripts
      # An update that stops fails the run, and the run's page shows why.
      - name: Update
        run: |
          status=0
          npm run --silent spec:update -- ${{ inputs.accept-output && '--accept-output' || '' }} > /tmp/summary.md || status=$?
          tee -a "$GITHUB_STEP_SUMMARY" < /tmp/summary.md
          [ "$status" -eq 0 ] || echo '::error title=The spec update was not applied::The summary of this run says why, and what to do.'
          exit "$status"
      # A pull request that a workflow opens starts no other workflow, so the checks run here.
      - id: checks
        run: .ci/run
        continue-on-error: true
      - run: printf '\nChecks (`.ci/run`):%s\n' ' ${{ steps.checks.outcome }}' >> /tmp/summary.md
      # Does nothing when no file has changed, and without a new spec package `spec:update` changes none.
      - uses: peter-evans/create-pull-request@v8
        with:
          branch: spec-update
          title: Update the spec packages
          commit-message: Update the spec packages
          body-path: /tmp/summary.md
          # `true` would apply only to a new pull request; `always-true` also turns an open one back into a draft.
          draft: ${{ steps.checks.outcome != 'success' && 'always-true' || 'false' }}
      - if: steps.checks.outcome != 'success'
        run: exit 1
