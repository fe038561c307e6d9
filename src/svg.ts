export * from '../generated/svg/tags.js';
