import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { MaterialLibrary } from '../../core/project/library/material-library.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { scratchFolder } from './scratch-folder.ts';

/** A material library that lasts as long as the current test. */
export async function scratchLibrary(path = join(scratchFolder(), 'materials.sqlite'), builtIn = undefined) {
  const library = await MaterialLibrary.open(path, builtIn);
  onTestFinished(() => library.close());
  return library;
}

/** A reporter, and the messages that it was given. */
export function listener() {
  const messages = [];
  return { messages, reporter: new Reporter((event) => 'message' in event && messages.push(event.message)) };
}
