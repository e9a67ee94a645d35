// Preloaded into a server, which then prints its memory, after a full collection, on each SIGUSR2.
process.on('SIGUSR2', () => {
  globalThis.gc();
  // Buffers and statements are freed by finalizers, a moment later.
  setTimeout(() => {
    globalThis.gc();
    console.log(JSON.stringify({ ...process.memoryUsage(), cpu: process.cpuUsage() }));
  }, 100);
});
