<script lang="ts">
  import type { ClickDetail } from 'jubako';
  import { Recycler, Row, snippetView } from 'jubako/svelte';
  import { describeLoad, filmsAt, getPick, pinAnother, shelves, toggled, type Film, type Shelf } from '../common/films';
  import FilmHero from './FilmHero.svelte';
  import FilmShelf from './FilmShelf.svelte';
  import { setLiked } from './liked';

  let pinned = $state(pinAnother([]));
  let news = $state('Click a film to like it');
  let load = $state('');
  const liked = $state({ ids: [] as number[] });
  setLiked(liked);

  const assembler = shelves(snippetView(shelfRow));

  function like({ detail }: CustomEvent<ClickDetail>) {
    const film = detail.data as Film;
    liked.ids = toggled(liked.ids, film);
    news = `Clicked ${film.title}`;
  }
</script>

{#snippet shelfRow({ title, url }: Shelf)}<FilmShelf {title} films={filmsAt(url)} />{/snippet}

<div class="tools">
  <button onclick={() => (pinned = pinAnother(pinned))}>Pin</button>
  <button onclick={() => pinned.shift()}>Unpin</button>
  <button onclick={() => pinned.reverse()}>Reverse</button>
  <span class="news">{news}</span>
  <span class="load">{load}</span>
</div>
<Recycler
  {assembler}
  onjubako-click={like}
  onjubako-reload={({ detail }) => (news = `Reloaded ${detail.rowId}`)}
  onjubako-load-state={({ detail }) => (load = describeLoad(detail))}
>
  <Row id="hero" data={getPick}>
    {#snippet item(film)}<FilmHero {film} />{/snippet}
  </Row>
  {#each pinned as shelf (shelf.id)}
    <Row id={shelf.id}><FilmShelf title={shelf.title} films={shelf.films} /></Row>
  {/each}
</Recycler>
