export { type Compiled, type CompileOptions, compile } from './tools/compiler/compile.js';
