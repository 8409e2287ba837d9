export const UNDECIDED = {
  brief: 'The cause is not known yet.',
  timeline: [],
  findings: [],
  hypotheses: [],
  missing_evidence: [],
  conclusion: 'Not known yet.',
  confidence: 'low',
  next_step: 'Describe how to reproduce it.',
};

export default [{ role: 'investigator', answer: UNDECIDED }];
