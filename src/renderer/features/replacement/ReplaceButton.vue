<script setup lang="ts">
import ActionButton from '../../app/ActionButton.vue';
</script>

<template>
  <div><ActionButton class="link" action="replacePart" text="Replace part…" /></div>
</template>
