import { expect, test } from 'vitest';
import { mentions } from './mentions';

test.each([
  ['@Ann, softer here', 'Ann', true],
  ['Softer (@ann lee)', 'Ann Lee', true],
  ['Softer, @Ann', 'Ann Lee', true],
  ['@Zoe\u0308!', 'Zoë', true],
  ['@Zoë', 'Zoe', false],
  ['@Anna', 'Ann', false],
  ['Ann', 'Ann', false],
  ['Write to choir@ann.example', 'Ann', false],
  ['@Ann', '.*', false],
])('"%s" mentions "%s": %s', (text, name, expected) => expect(mentions(text, name)).toBe(expected));
