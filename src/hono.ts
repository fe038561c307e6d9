export { renderer } from './servers/hono/renderer.js';
export { respond } from './servers/hono/respond.js';
export { settings } from './servers/hono/settings.js';
