import { expect, it } from 'vitest';
import { askNu } from '../support/nu.js';
import { succeed } from '../support/project.js';

it('`npm start` says where it wrote a page, about which the Nu checker has no message', () => {
  const [, file] = /^Wrote (.+)$/m.exec(succeed('npm', ['start']));
  expect(askNu([file])).toEqual([]);
});

it('nor has it one about the filled mock-up', () => {
  const [, file] = /^Wrote (.+)$/m.exec(succeed('npx', ['tsx', 'examples/mock-up/main.ts']));
  expect(askNu([file])).toEqual([]);
});

it('the Nu checker does have a message about a bad page', () => {
  expect(askNu(['-'], '<!DOCTYPE html><html lang="en"><title>a</title><ul><div></div></ul>')).toHaveLength(1);
});
