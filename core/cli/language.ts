// The `--lang` option, and the translation of what commander itself says.
import { type Command, Help, Option } from 'commander';
import { label, type Language, LANGUAGES, t, translate } from '../support/i18n.ts';
import { languageOfEnvironment } from '../support/language.ts';
import { displayWidth } from './display-width.ts';

const TITLES = [label('Usage:'), label('Arguments:'), label('Options:'), label('Commands:')];

/** Commander has no hook for its wording, so its finished English is matched. */
const USAGE_ERRORS: readonly (readonly [RegExp, (...parts: string[]) => string])[] = [
  [/^error: unknown option '(.*)'/, (flag) => t`error: unknown option '${flag}'`],
  [/^error: unknown command '(.*)'/, (name) => t`error: unknown command '${name}'`],
  [/^error: missing required argument '(.*)'/, (name) => t`error: missing required argument '${name}'`],
  [/^error: option '(.*)' argument missing/, (flags) => t`error: option '${flags}' argument missing`],
  [
    /^error: required option '(.*)' not specified/,
    (flags) => t`error: required option '${flags}' not specified`,
  ],
  [
    /^error: option '(.*)' cannot be used with option '(.*)'/,
    (one, other) => t`error: option '${one}' cannot be used with option '${other}'`,
  ],
  [
    /^error: option '(.*?)' argument '(.*)' is invalid\./,
    (flags, value) => t`error: option '${flags}' argument '${value}' is invalid.`,
  ],
  [
    /^error: command-argument value '(.*)' is invalid for argument '(.*?)'\./,
    (value, name) => t`error: command-argument value '${value}' is invalid for argument '${name}'.`,
  ],
  [
    /^error: too many arguments.*Expected (\d+) arguments? but got (\d+)\./,
    (expected, given) => t`error: too many arguments. Expected ${expected} but got ${given}.`,
  ],
  [/Allowed choices are (.*)\.$/m, (choices) => t`Allowed choices are ${choices}.`],
  [/\(Did you mean (?:one of )?(.*)\?\)/, (names) => t`(Did you mean ${names}?)`],
];

function translateUsageError(english: string): string {
  return USAGE_ERRORS.reduce(
    (text, [pattern, say]) => text.replace(pattern, (_, ...parts: string[]) => say(...parts)),
    english,
  );
}

/** Translates the notes that commander puts in brackets after a description. */
function translateNotes(description: string): string {
  return description
    .replace(/(?<=\(|, )default: /, () => t`default: `)
    .replace(/(?<=\()choices: /, () => t`choices: `);
}

/** The language must be known before the commands are described, and so before commander parses anything. */
export function chosenLanguage(words: readonly string[]): Language {
  const options = words.includes('--') ? words.slice(0, words.indexOf('--')) : words;
  const given = options.flatMap((word, index) => {
    if (word === '--lang') return options[index + 1];
    return word.startsWith('--lang=') ? word.slice('--lang='.length) : [];
  });
  return LANGUAGES.find((language) => language === given.at(-1)) ?? languageOfEnvironment();
}

/** Call this before adding commands, which copy these settings. */
export function translateCommander(program: Command): Command {
  return program
    .helpOption('-h, --help', t`display help for command`)
    .configureOutput({ outputError: (text, write) => write(translateUsageError(text)) })
    .configureHelp({
      displayWidth,
      styleTitle: (title) => (TITLES.includes(title) ? translate(title) : title),
      optionDescription: (option) => translateNotes(new Help().optionDescription(option)),
      argumentDescription: (argument) => translateNotes(new Help().argumentDescription(argument)),
      subcommandDescription: (command) =>
        command.name() === 'help' ? t`display help for command` : new Help().subcommandDescription(command),
    });
}

/** Lets `--lang` stand before or after any command word. */
export function addLanguageOption(command: Command): void {
  const description = t`the language of messages, in place of KUMIKI_LANG and the system's`;
  command.addOption(new Option('--lang <language>', description).choices(LANGUAGES));
  command.commands.forEach(addLanguageOption);
}
