export { assertValid, check } from './tools/check/check.js';
export type { CheckOptions } from './tools/check/options.js';
export type { Problem } from './tools/check/problem.js';
