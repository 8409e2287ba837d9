// What a condition that is not constant is about.

const ABOUT_CI =
  /\b(?:CI|GITHUB_ACTIONS)\b|(?:!|not )\s*(?:process\.env|os\.(?:environ|getenv))|Getenv\(.*\) == ""/;
const NAME_OF_CASE =
  /^\(?(?:t\.Name\(\)|(?:t[tc]?|c|test|case|testCase|row|request\.node)\.(?:[nN]ame|desc|title)) ===? (["'])[^"']*\1\)?$/;

const ABOUT_PLATFORM = /version|\bPY\d|platform|GOOS|pypy|jruby|windows|win32/i;

/** Code behind it goes when a platform is no longer supported. */
export const isAboutPlatform = (condition: string) => ABOUT_PLATFORM.test(condition);

/** It holds in CI, or until someone sets a variable. */
export const isAboutCi = (condition: string) => ABOUT_CI.test(condition);

const CI_NAME = '(?:CI|GITHUB_ACTIONS)';
const READS_CI = new RegExp(
  [
    String.raw`process\.env\.${CI_NAME}\b`,
    String.raw`(?:process\.env|os\.environ|ENV)\[['"]${CI_NAME}['"]\]`,
    String.raw`(?:os\.environ\.get|(?:os|System)\.[gG]etenv|Environment\.GetEnvironmentVariable)\(['"]${CI_NAME}['"][^()]*\)`,
    String.raw`['"]${CI_NAME}['"] in os\.environ`,
  ].join('|'),
  'g',
);

/** With the values that a test sees in CI, which is where a gate runs it. */
export const asInCi = (condition: string) =>
  condition.replace(READS_CI, '"true"').replace(/process\.env\.NODE_ENV(?= ?[!=]==? ?.test\b)/g, '"test"');

/** It picks a row of a table by its name. */
export const picksTests = (condition: string) => NAME_OF_CASE.test(condition);
