import { action } from '../../dist/index.js';
await action('validate-initiative');
