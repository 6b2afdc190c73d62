import { type Ref, ref, shallowRef } from 'vue';
import type { Fault } from '../../core/host/api/protocol.ts';
import { faultOf } from '../log/store.ts';

interface Attempt {
  readonly fault: Ref<Fault | undefined>;
  readonly isBusy: Ref<boolean>;
  attempt(work: () => Promise<unknown>): Promise<void>;
}

/** For a form that shows a refusal beside its button, where the log would be overlooked or covered. */
export function useAttempt(): Attempt {
  const fault = shallowRef<Fault>();
  const isBusy = ref(false);

  async function attempt(work: () => Promise<unknown>): Promise<void> {
    fault.value = undefined;
    isBusy.value = true;
    try {
      await work();
    } catch (error) {
      fault.value = faultOf(error);
    } finally {
      isBusy.value = false;
    }
  }

  return { fault, isBusy, attempt };
}
