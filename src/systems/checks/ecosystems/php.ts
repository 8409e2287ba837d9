import { z } from 'zod';
import { hasFile, readManifest, type Ecosystem } from '../ecosystem.js';

/** PHP writes an empty map as `[]`. */
const names = z.record(z.string(), z.unknown()).catch({});
const manifestSchema = z.object({ scripts: names, 'require-dev': names });

/** Laravel's tests need the key that a new installation makes. */
const LARAVEL_SETUP = '(test -f .env || (cp .env.example .env && php artisan key:generate))';

export const php: Ecosystem = {
  manifests: /^composer\.json$/,
  programs: /^(composer|php|artisan|phpunit|pest|phpstan|psalm|phpcs|php-cs-fixer|pint)$/,

  async detect(project) {
    const { scripts, 'require-dev': tools } = await readManifest(
      project,
      'composer.json',
      JSON.parse,
      manifestSchema,
    );
    const script = (name: string) => (name in scripts ? `composer run-script ${name}` : undefined);
    const tool = (name: string, config: RegExp, args = '') =>
      Object.keys(tools).some((each) => each.includes(name)) && hasFile(project, config)
        ? `vendor/bin/${name}${args}`
        : undefined;
    const isLaravel = project.files.has('artisan') && project.files.has('.env.example');
    return {
      setup: `composer install --no-interaction${isLaravel ? ` && ${LARAVEL_SETUP}` : ''}`,
      lint: script('lint'),
      typecheck: tool('phpstan', /^phpstan(\.dist)?\.neon/, ' analyse') ?? tool('psalm', /^psalm\.xml/),
      test:
        script('test') ??
        tool('pest', /^tests\//) ??
        tool('phpunit', /^phpunit(\.dist)?\.xml/) ??
        tool('phpunit', /^tests\//, ' tests'),
    };
  },
};
