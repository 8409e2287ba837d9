import { hasFile, type Ecosystem, type Project } from '../ecosystem.js';

function testCommand(project: Project): string | undefined {
  if (hasFile(project, /^spec\/.*_spec\.rb$/)) return 'bundle exec rspec';
  if (!hasFile(project, /^test\/.*\.rb$/)) return undefined;
  if (project.files.has('bin/rails')) return 'bundle exec rails db:test:prepare test';
  if (project.files.has('Rakefile')) return 'bundle exec rake test';
  return `bundle exec ruby -Ilib -Itest -e 'Dir["test/**/{test_*,*_test}.rb"].each { |file| require "./#{file}" }'`;
}

export const ruby: Ecosystem = {
  manifests: /^Gemfile$/,
  programs: /^(bundle|ruby|rake|rails|rspec|rubocop|standardrb|brakeman)$/,
  includes: () => false,

  async detect(project) {
    const specs = [...project.files].filter((path) => /^([^/]+\.gemspec|Gemfile(\.lock)?)$/.test(path));
    const gems = (await Promise.all(specs.map(project.read))).join('\n');
    const usesRubocop = project.files.has('.rubocop.yml') && gems.includes('rubocop');
    const usesStandard = /["']standard["']/.test(gems);
    return {
      setup: 'bundle install',
      lint: usesRubocop ? 'bundle exec rubocop' : usesStandard ? 'bundle exec standardrb' : undefined,
      test: testCommand(project),
    };
  },
};
