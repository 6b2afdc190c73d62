import { defineStore } from 'pinia';
import { ref } from 'vue';
import type { Vec3 } from '../../../core/geometry/vec3.ts';

export const useSection = defineStore('resultSection', () => {
  const direction = ref<'x' | 'y' | 'z' | 'other'>('x');
  const otherNormal = ref<Vec3>([1, 1, 0]);
  /** How far through the model the plane lies, from 0 to 1. */
  const share = ref(0.5);
  const isoCount = ref(5);
  return { direction, otherNormal, share, isoCount };
});
