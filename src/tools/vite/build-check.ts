import type { ResolvedConfig } from './host.js';
import { isError, log, textOf } from './report.js';
import { Sources } from './sources.js';

/** Vite builds each environment in turn, and one list of the warnings is enough. */
let warned = '';

/** Checks the source of a project. It logs the warnings, and gives a message if the build has to fail. */
export async function checkForBuild(config: ResolvedConfig): Promise<string | undefined> {
  const sources = new Sources(config);
  await sources.update();
  const reports = [...sources.failures, ...[...sources.reports.values()].flat()];
  const [errors, warnings] = [reports.filter(isError), reports.filter((each) => !isError(each))];
  if (textOf(warnings) !== warned) log(config.logger, warnings);
  warned = textOf(warnings);
  if (errors.length === 0) return undefined;
  return `tagwright found ${errors.length === 1 ? 'an error' : `${errors.length} errors`}:\n\n${textOf(errors)}`;
}
