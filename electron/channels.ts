export const CHOOSE_PATH = 'choose-path';
export const OPEN_REQUESTED = 'open-requested';
export const LANGUAGE_CHANGED = 'language-changed';
