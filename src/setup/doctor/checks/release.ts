import { code } from '../../../base/markdown/escape.js';
import { detectRelease } from '../../../steps/close/index.js';
import { faultsOr, warn, type DoctorCheck } from '../check.js';

/** Only warnings, since an Epic can be built before its release is settled. */
export const release: DoctorCheck = async ({ git, commit, config, online }) => {
  const { release, warnings } = await detectRelease(git, commit, config, await online?.remote.tags());
  return faultsOr(
    release.tool
      ? `${release.tool} makes the releases.`
      : `A minor release would be tagged ${code(release.next_tag ?? '')}.`,
    warnings.map(({ message, mend }) => warn(message, mend)),
  );
};
