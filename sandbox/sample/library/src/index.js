export { toMilliseconds, UNITS } from './units.js';
