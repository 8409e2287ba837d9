// The one entry of the build. Each import becomes a chunk that loads only when it is needed.

export async function action(name: string): Promise<void> {
  const { runAction } = await import('./actions/index.js');
  await runAction(name);
}

export async function cli(args: string[]): Promise<void> {
  const { runCli } = await import('./cli/index.js');
  await runCli(args);
}
