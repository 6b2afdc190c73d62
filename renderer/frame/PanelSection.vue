<script setup lang="ts">
defineProps<{ title?: string }>();
</script>

<template>
  <section>
    <h3 v-if="title" class="muted">{{ title }}</h3>
    <slot />
  </section>
</template>

<style scoped>
section {
  padding: 10px 12px;
  border-bottom: 1px solid var(--border);
}

h3 {
  margin: 0 0 6px;
  font-size: 12px;
  font-weight: 600;
}
</style>
