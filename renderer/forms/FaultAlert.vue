<script setup lang="ts">
import { NAlert } from 'naive-ui';
import type { Fault } from '../../core/host/api/protocol.ts';
import FaultText from '../log/FaultText.vue';

defineProps<{ fault?: Fault }>();
</script>

<template>
  <NAlert v-if="fault" type="error" :show-icon="false" style="margin: 8px 0"
    ><FaultText :fault="fault"
  /></NAlert>
</template>
