// Writes resources/examples. Needs Node 24.
import { installedPath } from '../core/support/installation.ts';
import { cantilever, plateWithHole, writeDeck } from './lib/example-decks.js';

writeDeck(installedPath('resources/examples/cantilever'), cantilever());
writeDeck(installedPath('resources/examples/plate-with-hole'), plateWithHole());
