import type { Ecosystem } from '../ecosystem.js';

export const go: Ecosystem = {
  manifests: /^go\.mod$/,
  programs: /^(go|gofmt|gotestsum|richgo|ginkgo|golangci-lint|staticcheck)$/,
  // `./...` stops at the edge of a module.
  includes: () => false,

  detect({ folder, files }) {
    // A module that only pins tools has no package, and `go vet` would fail on it.
    if (folder && ![...files].some((path) => path.endsWith('.go'))) return {};
    return { setup: 'go mod download', lint: 'go vet ./...', test: 'go test ./...' };
  },
};
