export { assertValid, type CheckOptions, check } from './tools/check/check.js';
export type { Problem } from './tools/check/problem.js';
