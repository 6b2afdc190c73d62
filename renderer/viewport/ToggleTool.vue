<script setup lang="ts">
import type { Component } from 'vue';
import ToolButton from '../frame/ToolButton.vue';

defineProps<{ icon: Component; label: string; pressed: boolean }>();
</script>

<template>
  <ToolButton
    :icon="icon"
    :label="label"
    :type="pressed ? 'primary' : 'default'"
    :quaternary="!pressed"
    :secondary="pressed"
    :aria-pressed="pressed"
  />
</template>
