/** A file that the agent said it changed. */
export const FILE_TRAILER = 'Epicline-File';
/** A line that the agent pointed to, and that was found in this commit: `AC2 path:line`, or `path:line`. */
export const EVIDENCE_TRAILER = 'Epicline-Evidence';
/** The id of a maintainer's request that this commit answers. */
export const ANSWERS_TRAILER = 'Epicline-Answers';
