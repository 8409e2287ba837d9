import type { Ecosystem } from '../ecosystem.js';

const detect = () => ({});

/** These have no conventions here. Their commands come from the CI, or else they are named as unchecked. */
export const others: Ecosystem[] = [
  { manifests: /^pubspec\.yaml$/, programs: /^(flutter|dart|melos)$/, detect },
  { manifests: /^mix\.exs$/, programs: /^mix$/, detect },
  { manifests: /^Package\.swift$/, programs: /^swift$/, detect },
  { manifests: /^build\.sbt$/, programs: /^sbt$/, detect },
  { manifests: /^deno\.jsonc?$/, programs: /^deno$/, detect },
  { manifests: /^CMakeLists\.txt$/, programs: /^(cmake|ctest|make|ninja)$/, detect },
];
