<script lang="ts">
  import type { Film } from '../common/films';

  const { film }: { film: Film } = $props();
</script>

<section class="hero" style:--hue={film.poster.hue}>
  <div>
    <p class="kicker">Tonight’s pick</p>
    <h2>{film.title}</h2>
    <p>{film.director}</p>
    <button class="primary" data-reload="another">Another</button>
  </div>
  <img src={film.poster.url} alt="" />
</section>
