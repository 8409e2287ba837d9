/** What compilers and interpreters print when code cannot be built or imported, or a name is missing. */
const LOAD_ERRORS = [
  /\b(?:SyntaxError|ReferenceError)\b|Cannot find (?:module|package)|ERR_MODULE_NOT_FOUND|error TS\d+/,
  /TypeError: .* is not a (?:function|constructor)|Failed to (?:load url|resolve import)/,
  /\b(?:ImportError|ModuleNotFoundError|NameError|IndentationError)\b|module '.*'.* has no attribute/,
  /\[(?:build|setup) failed\]|error\[E\d+\]|could not compile/,
  /COMPILATION ERROR|Compilation (?:failed|error)|\.java:\d+: error|error CS\d+/,
  /\bLoadError\b|Parse error|Call to undefined|Failed opening required/,
  /:\d+:\d+: (?:fatal )?error|undefined reference|command not found/,
];

export function isLoadError(output: string): boolean {
  return LOAD_ERRORS.some((pattern) => pattern.test(output));
}

/** A run can fail for too little coverage while every test passes. */
export function isCoverageFailure(output: string): boolean {
  return /coverage.*(?:threshold|not met|not reached|less than|below)/i.test(output);
}
