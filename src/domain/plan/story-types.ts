export const STORY_TYPES = ['feature', 'bug', 'task', 'spike'] as const;
