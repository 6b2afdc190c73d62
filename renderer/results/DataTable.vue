<script setup lang="ts">
defineProps<{
  label: string;
  headings: readonly string[];
  /** The first cell names its row. */
  rows: readonly (readonly string[])[];
}>();
</script>

<template>
  <table :aria-label="label">
    <thead>
      <tr class="muted">
        <th v-for="(heading, column) in headings" :key="column" scope="col">{{ heading }}</th>
        <td v-if="$slots.action" />
      </tr>
    </thead>
    <tbody>
      <tr v-for="([name, ...cells], row) in rows" :key="row">
        <th scope="row">{{ name }}</th>
        <td v-for="(cell, column) in cells" :key="column">{{ cell }}</td>
        <td v-if="$slots.action"><slot name="action" :row="row" /></td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  width: 100%;
  border-collapse: collapse;
  font-size: 12px;
}

th,
td {
  padding: 2px 0 2px 6px;
  font-weight: normal;
  text-align: right;
}

td {
  white-space: nowrap;
}

th:first-child {
  padding-left: 0;
  overflow-wrap: anywhere;
  text-align: left;
}

tbody tr {
  border-top: 1px solid var(--border);
}
</style>
