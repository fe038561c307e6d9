// Which attributes each kind of script takes: https://html.spec.whatwg.org/multipage/scripting.html#the-script-element

import { type Visit, words } from '../visit.js';
import { problemWithJson } from './script-json.js';

const JAVASCRIPT =
  /^((application|text)\/(x-)?(ecma|java)script|text\/(javascript1\.[0-5]|jscript|livescript)|)$/;
const FETCHING = 'src async blocking crossorigin fetchpriority integrity referrerpolicy';
const ALL = words(`${FETCHING} defer nomodule`);

const TAKES: Record<string, string[]> = {
  'A classic script with "src"': ALL,
  'An inline classic script': words('crossorigin nomodule referrerpolicy'),
  'A module with "src"': words(FETCHING),
  'An inline module': words('async crossorigin referrerpolicy'),
};

function kindOf(visit: Visit, type: string): string | undefined {
  if (type !== 'module' && !JAVASCRIPT.test(type)) return `A script of the type "${type}"`;
  const noun = type === 'module' ? 'module' : 'classic script';
  return visit.has('src') ? `A ${noun} with "src"` : visit.lacks('src') ? `An inline ${noun}` : undefined;
}

/** Beside `src`, a script may hold only comments. */
const holdsCode = (text: string): boolean => text.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '').trim() !== '';

export function checkScript(visit: Visit): void {
  const type = visit.keyword('type')?.trim();
  const kind = type === undefined ? undefined : kindOf(visit, type);
  if (!kind) return;
  for (const attribute of ALL)
    if (visit.has(attribute) && !TAKES[kind]?.includes(attribute))
      visit.report('script', `${kind} takes no "${attribute}"`, { attribute });
  if (visit.has('charset') && (visit.lacks('src') || visit.keyword('charset') !== 'utf-8'))
    visit.report('script', 'A script takes "charset" only with "src", and only as utf-8: leave it out', {
      attribute: 'charset',
    });
  if (visit.keyword('language') === 'javascript' && visit.has('type') && type !== 'text/javascript')
    visit.report('script', 'language="JavaScript" contradicts "type": leave it out', {
      attribute: 'language',
    });
  const { text } = visit;
  if (text === undefined) return;
  if (visit.has('src') && holdsCode(text))
    visit.report('script', 'A script with "src" holds no code, which would never run');
  const problem = visit.lacks('src') && problemWithJson(type as string, text);
  if (problem) visit.report('script-json', `This ${type} script is not valid: ${problem}`);
}
