import type { Ecosystem } from '../ecosystem.js';

export const rust: Ecosystem = {
  manifests: /^Cargo\.toml$/,
  programs: /^(cargo|cross)$/,
  includes: async ({ read }) => /^\[workspace[\].]/m.test(await read('Cargo.toml')),

  async detect({ files, read }) {
    const locked = files.has('Cargo.lock') ? ' --locked' : '';
    const usesClippy =
      files.has('clippy.toml') ||
      files.has('.clippy.toml') ||
      /^\[(workspace\.)?lints\.clippy\]/m.test(await read('Cargo.toml'));
    return {
      setup: `cargo fetch${locked}`,
      lint: usesClippy ? `cargo clippy --workspace --all-targets${locked}` : undefined,
      test: `cargo test --workspace${locked}`,
    };
  },
};
