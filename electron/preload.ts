import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Shell } from '../core/host/api/protocol.ts';
import { CHOOSE_PATH, LANGUAGE_CHANGED, OPEN_REQUESTED } from './channels.ts';

const shell: Shell = {
  choosePath: (question) => ipcRenderer.invoke(CHOOSE_PATH, question),
  pathOf: (file) => webUtils.getPathForFile(file),
  setLanguage: (language) => ipcRenderer.send(LANGUAGE_CHANGED, language),
  onOpenRequested: (listener) => void ipcRenderer.on(OPEN_REQUESTED, () => listener()),
};

contextBridge.exposeInMainWorld('kumikiShell', shell);
