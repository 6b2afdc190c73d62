// Finds the messages in the sources, and compares them with a language's catalogues.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { filesUnder } from './sources.js';

const SOURCES = ['core', 'renderer'];
const JAPANESE = 'core/support/ja';

/** The local names of what a file imports from core/support/i18n.ts: the window has a `t` of its own. */
function importedMarkers(source) {
  const markers = new Map();
  for (const statement of source.statements.filter(ts.isImportDeclaration)) {
    const from = statement.moduleSpecifier.text;
    const isCore = from.endsWith('/support/i18n.ts') || /^core.support/.test(source.fileName);
    if (!isCore || !from.endsWith('/i18n.ts')) continue;
    for (const { name, propertyName } of statement.importClause?.namedBindings?.elements ?? []) {
      markers.set(name.text, (propertyName ?? name).text);
    }
  }
  return markers;
}

function keyOfTemplate(template) {
  if (ts.isNoSubstitutionTemplateLiteral(template)) return template.text;
  return (
    template.head.text + template.templateSpans.map((span, at) => `{${at}}${span.literal.text}`).join('')
  );
}

/** Each message of one source. `isEarly` marks a `t` that runs as its module loads, before a language is set. */
export function messagesOf(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const markers = importedMarkers(source);
  const markerOf = (callee) => ts.isIdentifier(callee) && markers.get(callee.text);
  const messages = [];
  const add = (node, key, isEarly) => {
    const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
    messages.push({ key, file, line, isEarly, code: node.getText() });
  };
  const visit = (node) => {
    if (ts.isTaggedTemplateExpression(node) && markerOf(node.tag) === 't') {
      const isDeferred = ts.findAncestor(node, (outer) => ts.isFunctionLike(outer) || ts.isClassLike(outer));
      add(node, keyOfTemplate(node.template), !isDeferred);
    } else if (ts.isCallExpression(node) && ['label', 'translate'].includes(markerOf(node.expression))) {
      const [english] = node.arguments;
      if (ts.isStringLiteralLike(english)) add(node, english.text, false);
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return messages;
}

/** A component's script, on the lines where it stands in its file. */
function scriptOf(component) {
  const [, before = '', script = ''] = /^([^]*?<script[^>]*>)([^]*?)<\/script>/.exec(component) ?? [];
  return before.replace(/./g, '') + script;
}

export function findMessages() {
  return filesUnder(SOURCES)
    .filter((file) => /\.(ts|vue)$/.test(file))
    .flatMap((file) => {
      const text = readFileSync(file, 'utf8');
      return messagesOf(file, file.endsWith('.vue') ? scriptOf(text) : text);
    });
}

export function readTranslations() {
  return readdirSync(JAPANESE)
    .filter((name) => name.endsWith('.json'))
    .map((name) => join(JAPANESE, name))
    .flatMap((file) =>
      Object.entries(JSON.parse(readFileSync(file, 'utf8'))).map(([key, text]) => ({ key, text, file })),
    );
}

function placeholdersOf(text) {
  return [...new Set(text.match(/\{\d+\}/g))].sort().join();
}

/** What is wrong with the translations, a line for each fault. */
export function compare(messages, translations) {
  const used = new Set(messages.map(({ key }) => key));
  const translated = new Map(translations.map((entry) => [entry.key, entry]));
  const list = (fault, entries) =>
    entries.map(
      ({ file, line, key }) => `${file}${line ? `:${line}` : ''}: ${fault}: ${JSON.stringify(key)}`,
    );
  return [
    ...list(
      'missing',
      messages.filter(({ key }) => !translated.has(key)),
    ),
    ...list(
      'translated as its module loads; use label()',
      messages.filter(({ isEarly }) => isEarly),
    ),
    ...list(
      'unused',
      translations.filter(({ key }) => !used.has(key)),
    ),
    ...list(
      'also in another catalogue',
      translations.filter((entry) => translated.get(entry.key) !== entry),
    ),
    ...list(
      'placeholders differ',
      translations.filter(({ key, text }) => placeholdersOf(key) !== placeholdersOf(text)),
    ),
  ];
}
