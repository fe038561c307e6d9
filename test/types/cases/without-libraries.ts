import { div, js } from 'tagwright';

// Without `import 'tagwright/htmx'` and `import 'tagwright/alpine'`, their attributes are unknown.
// @ts-expect-error
div({ 'hx-get': '/' });
// @ts-expect-error
div({ '@click': js`f()` });
