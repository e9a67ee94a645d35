import { expect, onTestFinished, test, vi } from 'vitest';
import { AdmissionQueue } from './admission-queue';

test('a crowd is let in by turns, and those who would wait too long cost no work', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const queue = new AdmissionQueue(2, 250);
  const started = [];
  const arrive = (number) =>
    queue.run(() => new Promise((resolve) => (started.push(number), setTimeout(resolve, 100, number))));
  const crowd = Promise.all([1, 2, 3, 4, 5, 6, 7, 8].map(arrive));
  expect(started).toEqual([1, 2]);
  await vi.runAllTimersAsync();
  expect(await crowd).toEqual([1, 2, 3, 4, 5, 6, undefined, undefined]);

  // A failure gives its place back too.
  await expect(queue.run(() => Promise.reject(new Error('No such score.')))).rejects.toThrow('No such score.');
  for (const number of [9, 10, 11]) void arrive(number);
  expect(started).toEqual([1, 2, 3, 4, 5, 6, 9, 10]);
});
