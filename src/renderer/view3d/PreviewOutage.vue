<script setup lang="ts">
import type { Outage } from './use-viewer';

defineProps<{ outage: Outage }>();
defineEmits<{ retry: [] }>();

const isDesktop = !!window.vecloom;
</script>

<template>
  <div class="outage stack" role="alert">
    <template v-if="outage === 'lost'">
      <strong>The 3D view has stopped</strong>
      <p>
        The system took the graphics away, as it may when a remote desktop connects or a driver restarts. Your work is
        not affected.
      </p>
    </template>
    <template v-else>
      <strong>The 3D view needs WebGL 2, which is switched off or missing here</strong>
      <p v-if="isDesktop">
        Neither a graphics card nor drawing in software could be started. Save your work and start VecLoom again. If
        that does not help, start it with <code>--disable-gpu</code>, which leaves the graphics driver out.
      </p>
      <p v-else>
        Without a graphics card, as on a remote desktop, browsers no longer draw 3D in software unless asked. Use the
        VecLoom desktop application, which does. Or turn on graphics acceleration in the browser's settings, or start
        Chrome or Edge with <code>--enable-unsafe-swiftshader</code> and use that window for VecLoom only.
      </p>
    </template>
    <p class="muted">Everything else works, the export as glTF too.</p>
    <button @click="$emit('retry')">Try again</button>
  </div>
</template>

<style scoped>
.outage {
  position: absolute;
  inset: 0;
  align-items: center;
  justify-content: safe center;
  padding: 12px;
  overflow: auto;
  text-align: center;
  user-select: text;
}
p {
  max-width: 460px;
}
code {
  white-space: nowrap;
}
</style>
