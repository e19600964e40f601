<script setup lang="ts">
import type { PagedList } from 'jubako';
import { Carousel } from 'jubako/vue';
import type { Film } from '../common/films';
import FilmTile from './FilmTile.vue';

defineProps<{ title: string; films: PagedList<Film> }>();
</script>

<template>
  <h2>{{ title }}</h2>
  <Carousel v-slot="{ item }" :label="title" :items="films">
    <FilmTile :film="item" />
  </Carousel>
</template>
