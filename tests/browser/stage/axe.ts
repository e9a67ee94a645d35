import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';

export async function expectNoSeriousFault({ page }, where, within = 'body') {
  // React Aria leaves there for some seconds what it has announced, also of buttons that are gone.
  const axe = new AxeBuilder({ page }).include(within).exclude('[data-live-announcer]');
  const { violations } = await axe.setLegacyMode().analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect
    .soft(
      serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
      where,
    )
    .toEqual([]);
}
