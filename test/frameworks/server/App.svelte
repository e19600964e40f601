<script>
  import { Carousel, Recycler } from 'jubako/svelte';
  import Tile from './Tile.svelte';
  import { SERVER_ROWS, SERVER_TILES } from './wall.js';

  let { rows, scroller, carousel } = $props();
  globalThis.setRows = (next) => (rows = next);
</script>

<Recycler items={rows} serverCount={SERVER_ROWS} {scroller}>
  {#snippet item(row)}
    <h2>Row {row.id}</h2>
    <Carousel items={row.tiles} serverCount={SERVER_TILES} snap="start" controls {...carousel}>
      {#snippet item(tile)}<Tile item={tile} name={tile.name.trim()} />{/snippet}
    </Carousel>
  {/snippet}
</Recycler>
