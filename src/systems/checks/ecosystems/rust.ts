import type { Ecosystem } from '../ecosystem.js';

export const rust: Ecosystem = {
  manifests: /^Cargo\.toml$/,
  programs: /^(cargo|cross)$/,
  includes: async ({ read }) => /^\[workspace[\].]/m.test(await read('Cargo.toml')),

  async detect({ files, read }, purpose) {
    // Tauri does not compile without system packages, which only the CI could name.
    if (purpose === 'proposal' && files.has('tauri.conf.json')) return {};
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
