version: 2
updates:
  - package-ecosystem: npm
    directories: ["/", "/bench", "/templates/*"]
    schedule:
      interval: weekly
    # A range that takes the new version stays as it is, so users can go on sharing an older one.
    versioning-strategy: increase-if-necessary
    groups:
      compatible:
        update-types: [minor, patch]
    ignore:
      # These need the generator to run. The weekly spec update raises them.
      - dependency-name: "@webref/*"
      - dependency-name: "@markuplint/*"
      - dependency-name: web-features
      # It stays at the oldest Node that tagwright supports.
      - dependency-name: "@types/node"
        update-types: ["version-update:semver-major"]
      # `create` fills in its version.
      - dependency-name: tagwright

  - package-ecosystem: github-actions
    directories: ["/", "/.github/actions/*"]
    schedule:
      interval: weekly
    groups:
      actions:
        patterns: ["*"]
