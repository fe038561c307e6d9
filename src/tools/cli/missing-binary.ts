// oxc's packages run a binary, which comes in an optional package for each platform. Their own error blames a bug in npm.

export class MissingBinary extends Error {}

/** Rethrows the failure of an import. If it is that of a binary, the new error says what to do. */
export function explainMissingBinary(cause: Error): never {
  const [owner] = /oxc-(parser|resolver)/.exec(cause?.stack ?? '') ?? [];
  if (!owner || !/native binding/i.test(cause.message)) throw cause;
  const platform = `${process.platform}-${process.arch}`;
  throw new MissingBinary(
    `tagwright reads source with ${owner}, whose binary for ${platform} is missing or does not load. It comes in an optional package, @${owner}/binding-${platform}…. ` +
      'Install again on this machine, with optional dependencies: for npm, delete node_modules and run "npm install --include=optional".',
    { cause },
  );
}
