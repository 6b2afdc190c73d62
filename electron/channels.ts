export const CHOOSE_FOLDER = 'choose-folder';
export const OPEN_REQUESTED = 'open-requested';
