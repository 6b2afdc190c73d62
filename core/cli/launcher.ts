// bin/kumiki.js may start this process on a newer Node. It passes signals on, but it cannot pass on SIGKILL.
const launcher = process.env.KUMIKI_LAUNCHER_PID;
delete process.env.KUMIKI_LAUNCHER_PID;

/** Ends this process if its launcher was killed. Work that blocks the event loop calls this as it goes. */
export function followLauncher(): void {
  if (launcher !== undefined && process.ppid !== Number(launcher)) process.kill(process.pid, 'SIGTERM');
}

export function watchLauncher(): void {
  if (launcher !== undefined) setInterval(followLauncher, 1000).unref();
}
