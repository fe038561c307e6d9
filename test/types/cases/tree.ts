import { b, div, em, js } from 'tagwright';
import { loadTemplate } from 'tagwright/node';
import { fromArray, parseTemplate, toTree } from 'tagwright/tree';

declare const flag: boolean;

export const template = parseTemplate('<p></p>');
export const loaded = loadTemplate('a.html');
export const view = () =>
  div(template.clone().fill({ a: 1 }).toHtml(), fromArray(template.toArray()).toHtml());
template
  .one('p')
  .setContent('a', [b(), toTree(b())], flag && js`f()`)
  .wrapContent(em);
template.repeat('p', [{ name: 'a' }], (copy, item, index) => copy.setContent(item.name, index));
template.choose({ '#a': flag, '#b': true }).setContent('a');

// @ts-expect-error there may be no survivor
template.choose({ '#a': flag }).setContent('a');
// @ts-expect-error an object is no content
template.setContent({});
// @ts-expect-error a string is not known to be safe
toTree('<p>');
// @ts-expect-error not an option
template.fill({}, { missing: 'drop' });
