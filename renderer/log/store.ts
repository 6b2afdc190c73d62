import { defineStore } from 'pinia';
import { shallowReactive } from 'vue';
import { HostError } from '../../core/host/api/client.ts';
import type { Fault } from '../../core/host/api/protocol.ts';
import type { WorkEvent } from '../../core/support/reporter.ts';
import { useFrame } from '../frame/store.ts';

export interface LogEntry extends Fault {
  readonly level: 'info' | 'warning' | 'error';
}

export function faultOf(error: unknown): Fault {
  if (error instanceof HostError) return error.fault;
  return error instanceof Error ? { message: error.message, trace: error.stack } : { message: String(error) };
}

export const useLog = defineStore('log', () => {
  const entries = shallowReactive<LogEntry[]>([]);
  const placedFaults = new Set<string>();

  function add(entry: LogEntry): void {
    if (entry.level === 'error') useFrame().dockTab = 'log';
    // The window and the solver both read the deck, and find the same faults in it.
    if (entry.place) {
      const key = JSON.stringify([entry.message, entry.place.file, entry.place.line]);
      if (placedFaults.has(key)) return;
      placedFaults.add(key);
    }
    entries.push(entry);
  }

  function addError(error: unknown): void {
    add({ level: 'error', ...faultOf(error) });
  }

  function addWork(event: WorkEvent): void {
    if ('message' in event) add({ level: event.kind, message: event.message, place: event.place });
  }

  function clear(): void {
    entries.length = 0;
    placedFaults.clear();
  }

  return { entries, add, addError, addWork, clear };
});
