// Importing this compiles the views of the modules that Node loads afterwards.

export {} from './tools/compiler/plugins/register.js';
