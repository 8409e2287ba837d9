# yaml-language-server: $schema=https://raw.githubusercontent.com/OWNER/REPO/REF/docs/epicline.schema.json
# Epicline reads this file from the default branch only.
version: 1
agent: claude # or codex, gemini, copilot, opencode

# Agents work inside walls: they reach their model, the package registries and the hosts under `network.allow`.
isolation: on
# What agents do is logged and kept as an artifact. In a public repository, anyone can read that.
transcripts: on

# The commands that prove a change. `epicline detect --run` tries those that it finds.
# checks:
#   setup: npm ci
#   lint: npm run lint
#   test: npm test

execute:
  parallel: 4
gates:
  fail-on: high
