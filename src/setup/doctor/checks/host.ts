// What follows from where Epicline is hosted, and from the REF at which it is called.
import { code } from '../../../base/markdown/escape.js';
import { ownerOf } from '../caller.js';
import { fail, OFFLINE, pass, unknown, warn, type DoctorCheck } from '../check.js';

const EACH_FILE = 'in each `.github/workflows/epicline*.yml`';

export const ref: DoctorCheck = ({ caller, online, host }) => {
  if (!caller?.host) return [];
  if (!online) return OFFLINE;
  const repository = code(caller.host.repository);
  const name = code(caller.host.ref);
  if (!host) {
    return [
      unknown(
        `${repository}, which hosts Epicline, does not exist, or this token may not see it.`,
        `Check its name, that it shares its workflows with this repository, and that ${name} is no annotated tag.`,
      ),
    ];
  }
  if (host.annotatedCommit) {
    return [
      fail(
        `${name} is an annotated tag. GitHub finds no nested workflow at such a tag, so every run fails at start.`,
        `Call Epicline at the commit \`${host.annotatedCommit}\` instead, ${EACH_FILE}.`,
      ),
    ];
  }
  return [
    host.workflows.has('sdlc.yml')
      ? pass(`${repository} has Epicline at ${name}.`)
      : fail(
          `${repository} has no \`sdlc.yml\` at ${name}, so every run fails at start.`,
          `Name a branch, commit or lightweight tag that it has, ${EACH_FILE}.`,
        ),
  ];
};

const GITHUB_HOSTED = /^(ubuntu|windows|macos)-(latest|slim|\d[\d.]*)(-(arm|intel|x?large))?$/i;

export const runners: DoctorCheck = ({ caller, online, host }) => {
  const labels = caller?.runners.filter((label) => !GITHUB_HOSTED.test(label)) ?? [];
  if (!caller?.host || labels.length === 0) return [];
  if (!online) return OFFLINE;
  const { owner, connection } = online.github;
  if (ownerOf(caller.host.repository) === ownerOf(connection.repository))
    return [pass('Epicline is hosted under this owner, so its jobs reach your own runners.')];

  const cause = `The jobs ask for ${labels.map(code).join(' and ')}, and ${code(caller.host.repository)} has another owner. Its workflows reach no self-hosted runner here, unless both owners are in one enterprise.`;
  const mend = `Fork or copy Epicline into ${code(owner)}, and call that ${EACH_FILE}.`;
  // Any other label may be that of a larger runner of GitHub's, and no token can tell an owner's enterprise.
  const isCertain = labels.includes('self-hosted') && host?.areOrganisations === false;
  return [(isCertain ? fail : warn)(cause, mend)];
};
