/** Plays the person: does what the Epic's status asks for, until it is released or stuck. Gives the last status. */
export async function actAsMaintainer(sandbox, issue, say, maxSweeps = 3) {
  const { maintainer } = sandbox;
  const epic = issue.number ?? (await maintainer.openIssue(issue));
  if (!issue.number) say(`opens Epic #${epic}: ${issue.title}`);

  const command = (name, ticket = epic) => ({
    text: `comments /sprint-${name} on #${ticket}`,
    act: () => maintainer.comment(ticket, `/sprint-${name}`),
  });
  const nextAction = ({ stage, stories, pull_request }) => {
    const task = stories.find(({ awaits_approval }) => awaits_approval)?.awaits_approval;
    if (task) return command('approve', task);
    if (stage === 'sign-off')
      return { text: `signs off by merging #${pull_request}`, act: () => maintainer.merge(pull_request) };
    const name = { new: 'plan', planned: 'execute', built: 'close' }[stage];
    return name && command(name);
  };

  const done = new Set();
  for (let sweeps = 0; ;) {
    await sandbox.settle();
    const { json: status } = await sandbox.cli(['status', '--epic', String(epic), '--json']);
    const action = nextAction(status);
    if (action && !done.has(action.text)) {
      done.add(action.text);
      say(action.text);
      await action.act();
    } else if (status.stage === 'released' || status.halts.length > 0 || sweeps++ === maxSweeps) {
      return status;
    } else {
      say('waits for the hourly sweep');
      await sandbox.sweep();
    }
  }
}
