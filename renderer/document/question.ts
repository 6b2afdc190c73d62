import { defineStore } from 'pinia';
import { computed, shallowReactive } from 'vue';

interface Question {
  /** Its messages are under `document.questions`, and those of the answers under `document.answers`. */
  readonly topic: string;
  /** The last is the one that loses nothing of the user's. */
  readonly answers: readonly string[];
  readonly values: Record<string, string>;
  readonly resolve: (index: number) => void;
}

/** Questions that must be answered before the work goes on, one at a time. */
export const useQuestion = defineStore('question', () => {
  const waiting = shallowReactive<Question[]>([]);
  const current = computed(() => waiting.at(0));

  function ask<const Answer extends string>(
    topic: string,
    answers: readonly Answer[],
    values: Record<string, string>,
  ): Promise<Answer> {
    return new Promise((resolve) =>
      waiting.push({ topic, answers, values, resolve: (index) => resolve(answers[index]) }),
    );
  }

  function answer(index: number): void {
    waiting.shift()?.resolve(index);
  }

  return { current, ask, answer };
});
