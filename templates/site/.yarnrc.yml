# For Yarn 2 and later. TypeScript and the checker look for packages in node_modules.
nodeLinker: node-modules
