<script setup lang="ts">
// Two panes with a divider that the pointer or the arrow keys move. `size` is that of the one at `side`, in pixels.
import { computed, ref, useTemplateRef } from 'vue';

const { side, least } = defineProps<{ side: 'left' | 'right' | 'bottom'; label: string; least: number }>();
const size = defineModel<number>('size', { required: true });

const STEP = 20;
/** The largest share of the whole that the sized pane takes. */
const MOST_SHARE = 0.7;
const GROWING_KEYS = {
  left: ['ArrowRight', 'ArrowLeft'],
  right: ['ArrowLeft', 'ArrowRight'],
  bottom: ['ArrowUp', 'ArrowDown'],
};

const whole = useTemplateRef('whole');
const dragged = ref<number>();
const most = ref<number>();
const shown = computed(() => dragged.value ?? size.value);

function limited(wanted: number): number {
  const room = (side === 'bottom' ? whole.value?.clientHeight : whole.value?.clientWidth) ?? 0;
  most.value = Math.round(MOST_SHARE * room);
  return Math.max(least, Math.min(Math.round(wanted), most.value));
}

function press(event: KeyboardEvent): void {
  const [grow, shrink] = GROWING_KEYS[side];
  const changes = new Map([
    [grow, STEP],
    [shrink, -STEP],
    ['Home', -Infinity],
    ['End', Infinity],
  ]);
  const change = changes.get(event.key);
  if (change === undefined) return;
  event.preventDefault();
  size.value = limited(limited(size.value) + change);
}

function grab(event: PointerEvent): void {
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
  dragged.value = size.value;
}

function drag({ clientX, clientY }: PointerEvent): void {
  if (dragged.value === undefined || !whole.value) return;
  const { left, right, bottom } = whole.value.getBoundingClientRect();
  dragged.value = limited({ left: clientX - left, right: right - clientX, bottom: bottom - clientY }[side]);
}

function release(): void {
  size.value = shown.value;
  dragged.value = undefined;
}
</script>

<template>
  <div ref="whole" class="split" :class="side">
    <div v-if="side !== 'left'" class="rest"><slot /></div>
    <div class="sized" :style="{ flexBasis: `min(${shown}px, ${100 * MOST_SHARE}%)` }">
      <div class="content"><slot name="sized" /></div>
      <div
        class="divider"
        role="separator"
        tabindex="0"
        :aria-label="label"
        :aria-orientation="side === 'bottom' ? 'horizontal' : 'vertical'"
        :aria-valuenow="shown"
        :aria-valuemin="least"
        :aria-valuemax="most"
        @focus="limited(size)"
        @keydown="press"
        @pointerdown.prevent="grab"
        @pointermove="drag"
        @lostpointercapture="release"
      />
    </div>
    <div v-if="side === 'left'" class="rest"><slot /></div>
  </div>
</template>

<style scoped>
.split,
.sized {
  display: flex;
}

.split {
  height: 100%;
}

.sized,
.rest,
.content {
  min-width: 0;
  min-height: 0;
  overflow: hidden;
}

.sized {
  flex: none;
}

.rest,
.content {
  flex: 1 1 0;
}

.divider {
  flex: 0 0 4px;
  background: var(--border);
  cursor: col-resize;
  touch-action: none;
}

.divider:hover,
.divider:focus-visible {
  outline: none;
  background: var(--focus);
}

.right > .sized {
  flex-direction: row-reverse;
}

.bottom {
  flex-direction: column;
}

.bottom > .sized {
  flex-direction: column-reverse;
}

.bottom > .sized > .divider {
  cursor: row-resize;
}
</style>
