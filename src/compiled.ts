export {
  attribute,
  child,
  each,
  general,
  html,
  inner,
  isChild,
  isList,
  joined,
  rule,
  value,
} from './runtime/compiled/helpers.js';
