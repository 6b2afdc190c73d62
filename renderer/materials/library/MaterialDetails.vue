<script setup lang="ts">
import { computed } from 'vue';
import type { UnitSystem } from '../../../core/model/units/systems.ts';
import FactList from '../../frame/FactList.vue';
import { t } from '../../frame/i18n.ts';
import PropertyPlot from '../PropertyPlot.vue';
import { shortNumber } from '../short-number.ts';
import { figuresOf, figureText, type ShownFigure } from './figures.ts';
import type { ListedMaterial } from './store.ts';

const { material, system } = defineProps<{ material: ListedMaterial; system: UnitSystem }>();
const figures = computed(() => figuresOf(material, system).filter(({ rows }) => rows.length > 0));

function varies({ rows, field: { key } }: ShownFigure): boolean {
  return rows.some((row) => row[key] !== rows[0][key]);
}

const facts = computed(() =>
  figures.value
    .filter(({ description }) => !description.curveOver)
    .map((figure) => {
      const [first] = figure.rows;
      const value = `${shortNumber(first[figure.field.key])} ${figure.unit}`.trim();
      return [figure.label, varies(figure) ? `${value} (${first.temperature} °C)` : value] as const;
    }),
);
const plotted = computed(() =>
  figures.value.filter((figure) => figure.description.curveOver ?? varies(figure)),
);
</script>

<template>
  <article tabindex="0" :aria-label="material.name">
    <h3>
      {{ material.name }} <small class="muted">{{ material.aliases.join(', ') }}</small>
    </h3>
    <div class="columns">
      <FactList :facts="facts" />
      <div>
        <strong>{{ t('materials.library.source') }}</strong>
        <div>{{ material.source }}</div>
        <p v-if="material.origin === 'built-in'" class="caution">{{ t('materials.library.caution') }}</p>
      </div>
      <div v-for="figure in plotted" :key="figure.key">
        <PropertyPlot
          :description="figure.description"
          :field="figure.field"
          :rows="figure.rows"
          :system="system"
        />
        <details>
          <summary>{{ t('materials.library.values') }}</summary>
          <pre>{{ figureText(figure, shortNumber) }}</pre>
        </details>
      </div>
    </div>
  </article>
</template>

<style scoped>
h3 {
  margin: 10px 0 6px;
}

small {
  font-weight: normal;
}

.columns {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: start;
  gap: 4px 24px;
  overflow-wrap: anywhere;
}

.caution {
  margin: 6px 0 0;
  color: var(--warning);
}
</style>
