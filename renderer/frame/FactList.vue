<script setup lang="ts">
defineProps<{ facts: readonly (readonly [name: string, value: string])[] }>();
</script>

<template>
  <dl>
    <template v-for="([name, value], index) in facts" :key="index">
      <dt>{{ name }}</dt>
      <dd>{{ value }}</dd>
    </template>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 3px 12px;
  margin: 0;
}

dd {
  margin: 0;
  overflow-wrap: anywhere;
  text-align: right;
}
</style>
