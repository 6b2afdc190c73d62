import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { findUnitSystem, UNIT_SYSTEMS, type UnitSystem } from '../../core/model/units/systems.ts';
import { host } from '../host/connection.ts';
import { useQuery } from '../host/use-query.ts';

/** The unit systems that can be chosen. */
export const useUnitSystems = defineStore('unitSystems', () => {
  const changes = ref(0);
  const known = useQuery(() => (void changes.value, host.unitSystems.list()));
  const all = computed(() => known.value ?? UNIT_SYSTEMS);
  const own = computed(() => all.value.filter(({ name }) => !findUnitSystem(name)));

  async function define(units: Record<'name' | 'mass' | 'length' | 'time', string>): Promise<void> {
    await host.unitSystems.define(units);
    changes.value++;
  }

  async function remove({ name }: UnitSystem): Promise<void> {
    await host.unitSystems.remove({ name });
    changes.value++;
  }

  return { all, own, define, remove };
});
