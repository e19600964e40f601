<script lang="ts">
  import { filmsAt, type PinnedShelf, type Shelf } from '../common/films';
  import FilmTile from './FilmTile.svelte';
  import { viewOf } from './view.svelte';

  const { data: shelf }: { data: Shelf | PinnedShelf } = $props();
  const films = $derived('films' in shelf ? shelf.films : filmsAt(shelf.url));
  const filmView = viewOf(FilmTile);
</script>

<h2>{shelf.title}</h2>
<jubako-carousel label={shelf.title} items={films} itemView={filmView}></jubako-carousel>
