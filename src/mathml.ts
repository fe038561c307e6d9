export * from '../generated/mathml/tags.js';
