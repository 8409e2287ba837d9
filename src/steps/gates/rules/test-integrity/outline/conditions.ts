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

/** It picks a row of a table by its name. */
export const picksRow = (condition: string) => NAME_OF_CASE.test(condition);
