import { type Ref, shallowRef, watchEffect } from 'vue';

/**
 * The answer to a call, asked again whenever something that `ask` reads before its first `await` changes. The old
 * answer stays until the new one comes; an overtaken one is dropped; a failure clears it and goes to the log.
 */
export function useQuery<Answer>(ask: () => Promise<Answer> | undefined): Readonly<Ref<Answer | undefined>> {
  const answer = shallowRef<Answer>();
  watchEffect(async (onCleanup) => {
    let isCurrent = true;
    onCleanup(() => (isCurrent = false));
    try {
      const asked = ask();
      const given = asked && (await asked);
      if (isCurrent) answer.value = given;
    } catch (error) {
      if (!isCurrent) return;
      answer.value = undefined;
      throw error;
    }
  });
  return answer;
}
