<script lang="ts">
  import type { PagedList } from 'jubako';
  import { Carousel } from 'jubako/svelte';
  import type { Film } from '../common/films';
  import FilmTile from './FilmTile.svelte';

  const { title, films }: { title: string; films: PagedList<Film> } = $props();
</script>

<h2>{title}</h2>
<Carousel label={title} items={films}>
  {#snippet item(film)}<FilmTile {film} />{/snippet}
</Carousel>
