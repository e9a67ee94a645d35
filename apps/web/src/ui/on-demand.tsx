import { lazy, type ComponentType } from 'react';

/** `lazy` keeps a failure for ever, so each that has failed waits here to be made anew. */
const renewals = new Set<() => void>();

/** Lets the components that did not load try again when they are next rendered. */
export function forgetFailedLoads(): void {
  for (const renew of renewals) renew();
  renewals.clear();
}

/** A component whose code is loaded when it is first rendered. Render it inside an `ErrorBoundary`. */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  const create = (): ComponentType<Props> =>
    lazy(async () => {
      try {
        return { default: await load() };
      } catch (error) {
        renewals.add(() => (Loaded = create()));
        throw error;
      }
    });
  let Loaded = create();
  return function OnDemand(props) {
    return <Loaded {...props} />;
  };
}
