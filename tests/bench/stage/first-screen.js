// Runs in Tutti's page before its own scripts.

/** The time after the frame in which a pane first shows music. */
const whenDrawn = (selector) =>
  new Promise((resolve) => {
    const observer = new MutationObserver((changes) => {
      if (!changes.some(({ target }) => target.matches(selector) && target.ariaBusy === 'false')) return;
      observer.disconnect();
      // The pane says so inside the frame, and a task posted there runs once that frame is handed to the compositor.
      void scheduler.postTask(() => resolve(performance.now()), { priority: 'user-blocking' });
    });
    observer.observe(document, { subtree: true, attributeFilter: ['aria-busy'] });
  });

globalThis.firstScreen = whenDrawn('.score-pane');
globalThis.editorReady = whenDrawn('[role=application]');
