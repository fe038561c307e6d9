const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'] as const;

export type PackageManager = (typeof MANAGERS)[number];

/** The one that ran this command, or else npm. Each puts its name first in this variable, as in `pnpm/10.0.0 npm/?`. */
export const runningPackageManager = (): PackageManager =>
  MANAGERS.find((name) => process.env.npm_config_user_agent?.startsWith(`${name}/`)) ?? 'npm';
