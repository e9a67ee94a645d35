// Runs in Tutti's page before its own scripts. It gives the time after the frame that first shows the music.
globalThis.firstScreen = new Promise((resolve) => {
  const observer = new MutationObserver((changes) => {
    if (!changes.some(({ target }) => target.role === 'application' && target.ariaBusy === 'false')) return;
    observer.disconnect();
    // The pane says so inside the frame, and a task posted there runs once that frame is handed to the compositor.
    void scheduler.postTask(() => resolve(performance.now()), { priority: 'user-blocking' });
  });
  observer.observe(document, { subtree: true, attributeFilter: ['aria-busy'] });
});
