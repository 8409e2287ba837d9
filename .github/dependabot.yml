# Every outside action is pinned by commit. This keeps the pins fresh, in one pull request a week.
version: 2
updates:
  - package-ecosystem: github-actions
    directories:
      - /
      - /examples/workflows
      - /src/setup/init/toolchain-pins
    schedule:
      interval: weekly
    ignore:
      # The examples' placeholder for Epicline itself.
      - dependency-name: OWNER/REPO*
    groups:
      actions:
        update-types: [minor, patch]
