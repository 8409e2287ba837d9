import { setImmediate as tick } from 'node:timers/promises';

/**
 * Takes the place of the runner's slots, so that a seed fixes the order of jobs: one runs at a time, and the next is
 * drawn. Races still happen, since a job can be made to wait while another runs from start to end.
 */
export function seededOrder(random) {
  const waiting = [];
  let isBusy = false;
  let overtaken;

  const startOne = () => waiting.splice(random.below(waiting.length), 1)[0]();

  async function next() {
    // The runner queues what a job's end sets off within two turns of the event loop.
    await tick();
    await tick();
    const resume = overtaken;
    overtaken = undefined;
    if (resume) resume();
    else if (waiting.length > 0) startOne();
    else isBusy = false;
  }

  return {
    async pass(work) {
      const turn = new Promise((start) => waiting.push(start));
      if (!isBusy) void next();
      isBusy = true;
      await turn;
      try {
        return await work();
      } finally {
        void next();
      }
    },
    canGiveWay: () => !overtaken && waiting.length > 0,
    /** Ends when another job has run. */
    giveWay() {
      startOne();
      return new Promise((resume) => (overtaken = resume));
    },
  };
}
