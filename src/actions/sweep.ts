import { sweepRepository } from '../steps/sweep/index.js';
import { readContext } from './context.js';
import { textInput } from './inputs.js';
import type { Shown } from './show.js';

export function run(): Promise<Shown> {
  return sweepRepository(readContext(), textInput('workflow') ?? 'epicline.yml');
}
