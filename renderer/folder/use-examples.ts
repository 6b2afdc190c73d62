import { computed, type ComputedRef } from 'vue';
import { translatedOr } from '../frame/i18n.ts';
import { host } from '../host/connection.ts';
import { useQuery } from '../host/use-query.ts';

export function useExamples(): ComputedRef<{ key: string; label: string }[]> {
  const names = useQuery(() => host.examples.list());
  return computed(() =>
    (names.value ?? []).map((key) => ({ key, label: translatedOr(`folder.example.${key}`, key) })),
  );
}
