<script setup lang="ts">
import type { PagedList } from 'jubako';
import { h } from 'vue';
import type { Film } from '../common/films';
import FilmTile from './FilmTile.vue';
import { useView } from './use-view';

defineProps<{ title: string; films: PagedList<Film> }>();
const filmView = useView((film: Film) => h(FilmTile, { film }));
</script>

<template>
  <h2>{{ title }}</h2>
  <jubako-carousel :label="title" :items="films" :itemView="filmView" />
</template>
