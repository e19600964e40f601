<script lang="ts">
  import { onMount } from 'svelte';
  import { countTile } from '../common/bar';
  import { factsOf, type Film } from '../common/films';
  import { getLiked } from './liked';

  const { film }: { film: Film } = $props();
  const liked = getLiked();
  onMount(countTile);
</script>

<button class={['film', { liked: liked.ids.includes(film.id) }]} data-action="like">
  <img src={film.poster.url} alt="" />
  <b>{film.title}</b>
  <small>{factsOf(film)}</small>
</button>
