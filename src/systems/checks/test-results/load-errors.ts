/** What an interpreter says when a module, or a name in one, is not there. */
const MISSING_NAMES = [
  /\bReferenceError:|Cannot find (?:module|package)|ERR_MODULE_NOT_FOUND|Failed to (?:load url|resolve import)/,
  /TypeError: .* is not a (?:function|constructor)/,
  /\b(?:ImportError|ModuleNotFoundError|NameError)(?::| while)|module '.*'.* has no attribute/,
  /\bLoadError\b|Call to undefined|Failed opening required/,
];

const BUILD_ERRORS = [
  /\b(?:SyntaxError|IndentationError):|Parse error|error TS\d+/,
  /\[(?:build|setup) failed\]|error\[E\d+\]|could not compile/,
  /COMPILATION ERROR|Compilation (?:failed|error)|\.java:\d+: error|error CS\d+/,
  /:\d+:\d+: (?:fatal )?error|undefined reference|command not found/,
];

export function isMissingName(output: string): boolean {
  return MISSING_NAMES.some((pattern) => pattern.test(output));
}

/** Whether the output says that code could not be built or imported. */
export function isLoadError(output: string): boolean {
  return isMissingName(output) || BUILD_ERRORS.some((pattern) => pattern.test(output));
}

/** A run can fail for too little coverage while every test passes. */
export function isCoverageFailure(output: string): boolean {
  return /coverage.*(?:threshold|not met|not reached|less than|below)/i.test(output);
}
