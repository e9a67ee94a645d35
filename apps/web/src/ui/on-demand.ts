import { lazy, type ComponentType } from 'react';

/** A component whose code is loaded when it is first rendered. */
export const onDemand = <Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> =>
  lazy(async () => ({ default: await load() }));
