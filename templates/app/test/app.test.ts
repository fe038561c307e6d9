import assert from 'node:assert/strict';
import { assertValid } from 'tagwright/check';
import { test } from 'vitest';
import { app } from '../src/app.js';

const post = (values: Record<string, string>, headers = {}) =>
  app.request('/books', {
    method: 'POST',
    body: new URLSearchParams(values),
    headers: { Origin: 'http://localhost', ...headers },
  });

test('the page is valid, accessible HTML', async () => {
  const html = await (await app.request('/')).text();
  assertValid(html, { accessibility: true });
  assert.match(html, /Middlemarch/);
});

test('a form with an error is shown again with its values', async () => {
  const response = await post({ title: 'Emma', author: '' });
  const html = await response.text();
  assert.equal(response.status, 422);
  assertValid(html, { accessibility: true });
  assert.match(html, /value="Emma"/);
  assert.match(html, /Enter an author/);
});

test('htmx gets only the list, in which a title stays text', async () => {
  const response = await post({ title: '<Emma>', author: 'Jane Austen' }, { 'HX-Request': 'true' });
  assert.match(await response.text(), /^<div id="books".*&lt;Emma&gt;/);
});

test('a form from another site is refused', async () => {
  const response = await post(
    { title: 'Persuasion', author: 'Jane Austen' },
    { Origin: 'https://other.example' },
  );
  assert.equal(response.status, 403);
});
