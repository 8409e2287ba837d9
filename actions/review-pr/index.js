import { action } from '../../dist/index.js';
await action('review-pr');
