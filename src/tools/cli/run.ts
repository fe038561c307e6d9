import { parseArgs } from 'node:util';
import { type ExitCode, type Flags, OPTIONS, VERSION, wrongUsage } from './command.js';
import { explainMissingBinary, MissingBinary } from './missing-binary.js';
import { printText, say } from './output.js';

const HELP = `Usage: tagwright convert [options] [files…]
       tagwright check [options] [paths…]
       tagwright generate [options] SOURCE --out FILE
       tagwright create DIR [--template app|site]
       tagwright migrate [paths…] [--write]

convert turns HTML into a TypeScript module of tag calls. Without files, or with -, it reads standard input.

  --out-dir DIR      convert many files or a folder into DIR, keeping their layout
  --force            overwrite files in DIR
  --keep-whitespace  keep all white space, not only what can show

check finds invalid HTML in pages, and in the views of TypeScript and JavaScript files, which it never runs.
A path is a file, a folder or a quoted glob, by default the current folder. With - it reads HTML from standard input.
Settings come from the nearest tagwright.json.

  --all-jsx          also read the JSX of React, Preact, Hono and Kita
  --accessibility    also report what keeps people from using a page
  --fix              correct the names that have one right answer, where that cannot harm
  --ignore RULE      do not report this rule; may be given several times
  --format FORMAT    text, json, github or sarif
  --max-warnings N   fail if there are more than N warnings
  --update-baseline  record today's problems in tagwright-baseline.json, so that only new ones are reported
  --force-exclude    pass over named files too, if they are excluded, ignored or of another kind

generate writes typed tags and JSX types for the custom elements of a Custom Elements Manifest.
SOURCE is the manifest's file, or an installed package that names one.

  --out FILE         the TypeScript module to write
  --force            overwrite FILE
  --check            write nothing, and fail if FILE is out of date

create writes a working project into a new or empty folder.

  --template NAME    app, a server with Hono and htmx (the default), or site, a static blog

migrate moves a project from Hono's JSX or Kita, and lists what a person has to look at. It passes over what git ignores.

  --write            change the files, and do not only show the changes

  -h, --help         show this
  -v, --version      show the version

A file named .xhtml is read as XML. Code and problems go to standard output, and messages to standard error.
The exit code is 0, 1 if a file failed, has an error or is out of date, or 2 for wrong usage.
`;

interface Command {
  readonly flags: readonly string[];
  /** Each loads only what it needs. */
  load(): Promise<{ run(inputs: readonly string[], flags: Flags): Promise<ExitCode> }>;
}

const COMMANDS = new Map<string, Command>([
  ['convert', { flags: ['out-dir', 'force', 'keep-whitespace'], load: () => import('./convert-command.js') }],
  [
    'check',
    {
      flags: [
        'ignore',
        'format',
        'accessibility',
        'all-jsx',
        'fix',
        'force-exclude',
        'max-warnings',
        'update-baseline',
      ],
      load: () => import('./check-command.js'),
    },
  ],
  ['generate', { flags: ['out', 'force', 'check'], load: () => import('./generate-command.js') }],
  ['migrate', { flags: ['write'], load: () => import('./migrate-command.js') }],
  ['create', { flags: ['template'], load: () => import('./create-command.js') }],
]);

/** Runs the command line, and gives the exit code. */
export async function run(args: string[]): Promise<ExitCode> {
  let parsed: { values: Flags; positionals: string[] };
  try {
    parsed = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return wrongUsage((error as Error).message.replace(/\. To specify.*/s, ''));
  }
  const { help, version, ...flags } = parsed.values;
  if (help || version) {
    printText(help ? HELP : `${VERSION}\n`);
    return 0;
  }
  const [name, ...inputs] = parsed.positionals;
  if (name === undefined) return wrongUsage(`a command is needed: ${[...COMMANDS.keys()].join(', ')}`);
  const command = COMMANDS.get(name);
  if (!command) return wrongUsage(`unknown command "${name}"`);
  const stray = Object.keys(flags).find((flag) => !command.flags.includes(flag));
  if (stray) return wrongUsage(`${name} has no option --${stray}`);
  try {
    return await (await command.load().catch(explainMissingBinary)).run(inputs, flags);
  } catch (error) {
    if (!(error instanceof MissingBinary)) throw error;
    say(error.message);
    return 1;
  }
}
