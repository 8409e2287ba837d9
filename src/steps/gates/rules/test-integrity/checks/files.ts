import { CONFIG_PATH } from '../../../../../domain/config/config.js';
import { anyOf } from '../../../../../base/text/patterns.js';

const PIPELINE =
  /^(?:\.github\/(?:workflows\/[^/]+|actions\/.+\/action)|\.circleci\/config|\.(?:gitlab-ci|travis)|(?:azure|bitbucket)-pipelines|\.?appveyor)\.ya?ml$/;
const SCRIPT =
  /(?:^|\/)(?:(?:GNU)?[Mm]akefile|[Jj]ustfile|Jenkinsfile|tox\.ini|[^/]*\.(?:sh|mk))$|^(?:\.ci|\.husky|scripts?|bin)\/[^./]+$/;
const RUNNER_SETTINGS = anyOf([
  /(?:^|\/)(?:package\.json|(?:jest|vitest|vite|playwright|ava)\.config\.\w+|\.mocharc(?:\.\w+)?|\.(?:nycrc|c8rc|taprc)(?:\.\w+)?)$/,
  /(?:^|\/)(?:\.?pytest\.(?:ini|toml)|pyproject\.toml|setup\.cfg|tox\.ini|conftest\.py|\.coveragerc)$/,
  /(?:^|\/)(?:\.rspec|\.simplecov|Rakefile|(?:spec|test|rails)_helper\.rb)$/,
  /(?:^|\/)(?:composer\.json|phpunit\.xml(?:\.dist)?|pom\.xml|build\.gradle(?:\.kts)?|Cargo\.toml|[^/]*\.(?:csproj|runsettings)|Directory\.Build\.props)$/,
  /(?:^|\/)(?:\.?codecov\.ya?ml|\.testcoverage\.ya?ml|tsconfig\.json|\.?tarpaulin\.toml)$/,
]);

export const isPipeline = (path: string) => PIPELINE.test(path);
export const isScript = (path: string) => SCRIPT.test(path);
export const isPackageJson = (path: string) => /(?:^|\/)package\.json$/.test(path);

/** Whether a file can say which checks run, on what, and how strictly. */
export function isCheckFile(path: string): boolean {
  return path === CONFIG_PATH || isPipeline(path) || isScript(path) || RUNNER_SETTINGS.test(path);
}

/** Those that apply to the whole repository, and so bear on a change that leaves them alone. */
export function isSharedCheckFile(path: string): boolean {
  return isCheckFile(path) && (!path.includes('/') || path.startsWith('.'));
}

/** Blanks the lines that are comments, and comments at the end of a line, keeping every offset. */
export function withoutComments(text: string): string {
  return text.replace(
    /(?<=^|\s)(?:#|\/\/)(?![^\n]*"\s*[,}]?$)[^\n]*|^[ \t]*(?:#|\/\/).*|<!--[^]*?(?:-->|(?![^]))/gm,
    (comment) => comment.replace(/./g, ' '),
  );
}
