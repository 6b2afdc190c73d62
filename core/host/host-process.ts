// The host as the Electron shell starts it: a process that says its address, and ends with its parent.
import { type HostOptions, startHost } from './host.ts';

process.on('disconnect', () => process.exit());
const { address } = await startHost(JSON.parse(process.argv[2]) as HostOptions);
process.send?.(address);
