<script setup lang="ts">
import { inject, onUnmounted } from 'vue';
import { countTile } from '../common/bar';
import { factsOf, type Film } from '../common/films';
import { LIKED } from './liked';

defineProps<{ film: Film }>();
const liked = inject(LIKED);
onUnmounted(countTile());
</script>

<template>
  <button class="film" :class="{ liked: liked?.includes(film.id) }" data-action="like">
    <img :src="film.poster.url" alt="" />
    <b>{{ film.title }}</b>
    <small>{{ factsOf(film) }}</small>
  </button>
</template>
