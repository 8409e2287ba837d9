import { action } from '../../dist/index.js';
await action('execute-story');
