import { body, div, input, js } from 'tagwright';
import { circle } from 'tagwright/svg';

div({ onselectstart: js`f()` });
circle({ onselectstart: js`f()` });
input({ onselectionchange: js`f()` });
body({ ongamepadconnected: js`f()`, ongamepaddisconnected: js`f()` });
// @ts-expect-error The window's handlers go on `body`.
div({ ongamepadconnected: js`f()` });
// @ts-expect-error A handler takes code.
div({ onselectstart: 'f()' });
