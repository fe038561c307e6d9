import * as one from 'tagwright';
import { expect, it, vi } from 'vitest';
import { applyPatches } from '../../support/patches.js';
import { idle, WAITING_RENDERERS } from '../../support/renderers.js';

it.each(Object.entries(WAITING_RENDERERS))(
  '%s takes the features of a second installed copy',
  async (_, renderer) => {
    vi.resetModules();
    const other = await import('tagwright');
    expect(other.ErrorBoundary).not.toBe(one.ErrorBoundary);
    const page = one.body(
      other.ErrorBoundary({ fallback: 'no' }, () =>
        one.Suspense({}, () => idle().then(() => other.once('k', 'a'))),
      ),
      one.ErrorBoundary({ fallback: 'b' }, () =>
        other.Suspense({}, () => idle().then(() => Promise.reject(new Error()))),
      ),
      other.only('c', async () => one.region('c', 'c')),
    );
    expect(applyPatches(await renderer(one.withSettings({ onError() {} }, page)))).toBe('<body>abc</body>');
  },
);
