import { contextBridge, ipcRenderer } from 'electron';
import type { Shell } from '../core/host/api/protocol.ts';
import { CHOOSE_FOLDER, OPEN_REQUESTED } from './channels.ts';

const shell: Shell = {
  chooseFolder: () => ipcRenderer.invoke(CHOOSE_FOLDER),
  onOpenRequested: (listener) => void ipcRenderer.on(OPEN_REQUESTED, () => listener()),
};

contextBridge.exposeInMainWorld('kumikiShell', shell);
