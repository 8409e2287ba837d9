/** The synopsis of each `epicline initiative` command. */
export const INITIATIVE = {
  generate: 'SPEC|PRD.md',
  migrate: 'PATH',
  'add-epic': '--title TEXT [--slug SLUG] [--nn N] [--goal TEXT] [--depends-on EPICS]',
  'rename-epic': 'EPIC [--title TEXT] [--slug SLUG]',
  'renumber-epic': 'EPIC --nn N',
  'split-epic': 'EPIC --stories STORIES --title TEXT [--slug SLUG] [--nn N]',
  'merge-epics': 'EPIC --into EPIC',
  'add-story': 'EPIC --title TEXT [--slug SLUG] [--nn N] [--type TYPE] [--depends-on STORIES]',
  'rename-story': 'STORY [--title TEXT] [--slug SLUG]',
  'move-story': 'STORY [--into EPIC] [--nn N]',
  'refine-story': 'STORY [--change TEXT]',
  'derive-deps': '',
  coverage: '[--fix] [--inventory FILE]',
};
