<script lang="ts">
  import type { ClickDetail, LoadStateDetail, ReloadDetail } from 'jubako';
  import { describeLoad, getPick, pinAnother, shelves, toggled, type Film } from '../common/films';
  import FilmHero from './FilmHero.svelte';
  import FilmShelf from './FilmShelf.svelte';
  import { setLiked } from './liked';
  import { viewOf } from './view.svelte';

  let pinned = $state(pinAnother([]));
  let news = $state('Click a film to like it');
  let load = $state('');
  const liked = $state({ ids: [] as number[] });
  setLiked(liked);

  const heroView = viewOf(FilmHero);
  const assembler = shelves(viewOf(FilmShelf));

  function like({ detail: { data: film } }: CustomEvent<ClickDetail<Film>>) {
    liked.ids = toggled(liked.ids, film);
    news = `Clicked ${film.title}`;
  }
</script>

<div class="tools">
  <button onclick={() => (pinned = pinAnother(pinned))}>Pin</button>
  <button onclick={() => pinned.shift()}>Unpin</button>
  <button onclick={() => pinned.reverse()}>Reverse</button>
  <span class="news">{news}</span>
  <span class="load">{load}</span>
</div>
<jubako-recycler
  {assembler}
  onjubako-click={like}
  onjubako-reload={({ detail }: CustomEvent<ReloadDetail>) => (news = `Reloaded ${detail.rowId}`)}
  onjubako-load-state={({ detail }: CustomEvent<LoadStateDetail>) => (load = describeLoad(detail))}
>
  <jubako-row id="hero" data={getPick} view={heroView}></jubako-row>
  {#each pinned as shelf (shelf.id)}
    <jubako-row id={shelf.id}><FilmShelf data={shelf} /></jubako-row>
  {/each}
</jubako-recycler>
