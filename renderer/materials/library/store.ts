import { defineStore } from 'pinia';
import { ref } from 'vue';
import type { HostApi } from '../../../core/host/api/client.ts';

export type ListedMaterial = Awaited<ReturnType<HostApi['library']['list']>>[number];

export const useLibrary = defineStore('library', () => ({ isOpen: ref(false), isEditing: ref(false) }));
