// Loaded before the command. It runs the code in MEANWHILE once, at the first call of the function of `fs` that AT names.

import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const name = process.env.AT;
const original = fs[name];
fs[name] = (...args) => {
  fs[name] = original;
  syncBuiltinESMExports();
  new Function('fs', process.env.MEANWHILE)(fs);
  return original(...args);
};
syncBuiltinESMExports();
