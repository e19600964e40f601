<script setup lang="ts">
import type { ClickDetail } from 'jubako';
import { h, provide, ref } from 'vue';
import {
  describeLoad,
  filmsAt,
  getPick,
  pinAnother,
  shelves,
  toggled,
  type Film,
  type Shelf,
} from '../common/films';
import FilmHero from './FilmHero.vue';
import FilmShelf from './FilmShelf.vue';
import { LIKED } from './liked';
import { useView } from './use-view';

const pinned = ref(pinAnother([]));
const liked = ref<number[]>([]);
const news = ref('Click a film to like it');
const load = ref('');
provide(LIKED, liked);

const heroView = useView((film: Film) => h(FilmHero, { film }));
const assembler = shelves(useView(({ title, url }: Shelf) => h(FilmShelf, { title, films: filmsAt(url) })));

function like({ detail: { data: film } }: CustomEvent<ClickDetail<Film>>) {
  liked.value = toggled(liked.value, film);
  news.value = `Clicked ${film.title}`;
}
</script>

<template>
  <div class="tools">
    <button @click="pinned = pinAnother(pinned)">Pin</button>
    <button @click="pinned.shift()">Unpin</button>
    <button @click="pinned.reverse()">Reverse</button>
    <span class="news">{{ news }}</span>
    <span class="load">{{ load }}</span>
  </div>
  <jubako-recycler
    :assembler="assembler"
    @jubako-click="like"
    @jubako-reload="news = `Reloaded ${$event.detail.rowId}`"
    @jubako-load-state="load = describeLoad($event.detail)"
  >
    <jubako-row id="hero" :data="getPick" :view="heroView" />
    <jubako-row v-for="{ id, title, films } in pinned" :id :key="id">
      <FilmShelf :title :films />
    </jubako-row>
  </jubako-recycler>
</template>
