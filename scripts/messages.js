// Lists the messages that lack a Japanese translation, and the translations that are unused or do not fit.
import { compare, findMessages, readTranslations } from './lib/messages.js';

const translations = readTranslations();
const faults = compare(findMessages(), translations);
for (const fault of faults) console.log(fault);
console.log(`${translations.length} translations, ${faults.length} faults`);
process.exitCode = faults.length === 0 ? 0 : 1;
