<script setup lang="ts">
import type { ClickDetail } from 'jubako';
import { Recycler, Row } from 'jubako/vue';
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

const pinned = ref(pinAnother([]));
const liked = ref<number[]>([]);
const news = ref('Click a film to like it');
const load = ref('');
provide(LIKED, liked);

const assembler = shelves(({ title, url }: Shelf) => h(FilmShelf, { title, films: filmsAt(url) }));

function like({ detail }: CustomEvent<ClickDetail>) {
  const film = detail.data as Film;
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
  <Recycler
    :assembler="assembler"
    @jubako-click="like"
    @jubako-reload="news = `Reloaded ${$event.detail.rowId}`"
    @jubako-load-state="load = describeLoad($event.detail)"
  >
    <Row id="hero" v-slot="{ item }" :data="getPick"><FilmHero :film="item" /></Row>
    <Row v-for="{ id, title, films } in pinned" :id :key="id">
      <FilmShelf :title :films />
    </Row>
  </Recycler>
</template>
