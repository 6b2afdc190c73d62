import { watch, watchEffect } from 'vue';
import { useFolder } from '../folder/store.ts';
import { formatTime } from '../frame/format.ts';
import { isDisconnected } from '../host/connection.ts';
import { useLog } from '../log/store.ts';
import { useQuestion } from './question.ts';
import { useDocument } from './store.ts';

/** Asking is the one way that works on network disks too. */
const POLL_MILLISECONDS = 800;

export function watchOutsideChanges(): void {
  const folder = useFolder();
  let lastStamp: string | undefined;

  async function look(): Promise<void> {
    if (!folder.view || folder.isReading) return;
    // A folder that is being closed, or a host that has gone, is reported elsewhere.
    const outside = await folder.current?.api.document.changedOutside().catch(() => undefined);
    const stamp = outside?.files.length ? outside.stamp : undefined;
    const isAtRest = stamp !== undefined && stamp === lastStamp;
    lastStamp = stamp;
    if (isAtRest) await useDocument().settleOutsideChanges();
  }

  function lookLater(): void {
    if (!isDisconnected.value) setTimeout(() => void look().finally(lookLater), POLL_MILLISECONDS);
  }
  lookLater();
}

export function offerRecovery(): void {
  const document = useDocument();
  let isAsking = false;

  async function askUntilSettled(): Promise<void> {
    while (document.view?.recovery && !isDisconnected.value) {
      const { keptAt, edited, changedSince } = document.view.recovery;
      const answer = await useQuestion().ask(
        changedSince.length > 0 ? 'recoverOverChanges' : 'recover',
        ['discard', 'restore'],
        {
          time: formatTime(keptAt),
          edited: edited.join(', '),
          changed: changedSince.join(', '),
        },
      );
      await document.change((api) => api.document.recover(answer)).catch(useLog().addError);
    }
  }

  watch(
    () => document.view?.recovery,
    async () => {
      if (isAsking) return;
      isAsking = true;
      await askUntilSettled().finally(() => (isAsking = false));
    },
  );
}

export function markTitleWhileUnsaved(): void {
  const folder = useFolder();
  watchEffect(() => {
    const mark = folder.view?.isSaved === false ? '● ' : '';
    if (folder.current) document.title = `${mark}${folder.current.name} – Kumiki`;
  });
}
