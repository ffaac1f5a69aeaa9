<script setup>
import rater from './raters/acme.xml';

const area = ref(100);
const premium = computed(() => rater({ area: area.value, zone: 1 }).premium);
const once = ref();
onMounted(() => {
  if (location.search === '?once') once.value = rater({ area: 100, zone: 1 }).premium;
});
</script>

<template>
  <button type="button" @click="area = 200">{{ premium }}</button>
  <output>{{ once }}</output>
</template>
