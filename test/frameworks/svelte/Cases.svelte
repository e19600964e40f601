<!-- Each test mounts one of these cases, and changes `model`. -->
<script>
  import { setContext } from 'svelte';
  import { Carousel, Recycler, Row, snippetView } from '../../../src/frameworks/svelte/index.ts';
  import { row } from '../../../src/index.ts';
  import Tile from './Tile.svelte';

  const { name, initial, mounted } = $props();
  export const model = $state((() => initial)());
  setContext('theme', model.theme);

  function broken(n) {
    if (n === 1) throw new Error('Broken');
    return n;
  }
</script>

{#snippet plain(text)}<div class="row">{text}</div>{/snippet}

{#if name === 'reactive'}
  <Recycler items={model.items} noAnimations selectionMode="single" bind:element={model.element}>
    {#snippet item({ name }, view)}<div class="row">{name}{model.suffix}{view.selected ? '*' : ''}</div>{/snippet}
  </Recycler>
{:else if name === 'context'}
  <Recycler items={model.items}>
    {#snippet item(name)}<Tile {name} {mounted} />{/snippet}
  </Recycler>
{:else if name === 'wall'}
  <Recycler items={model.items} hasMore error={model.error} onjubako-load-more={() => model.asked++}>
    {#snippet item(shelf)}
      <div style="height: 30px"></div>
      <Carousel items={shelf.tiles} hasMore>
        {#snippet item(text)}<div class="tile">{text}</div>{/snippet}
      </Carousel>
    {/snippet}
    {#snippet errorView(error)}{@render plain(error.message)}{/snippet}
  </Recycler>
{:else if name === 'rows'}
  <Recycler assembler={[row({ data: 'assembled', view: snippetView(plain) })]} class="wall" {...model.props}>
    <Row>{@render plain('children')}</Row>
    <Row data={async () => 'loaded'} item={plain} />
  </Recycler>
{:else}
  <Recycler items={[0, 1, 2]}>
    {#snippet item(n)}<div class="row">{broken(n)}</div>{/snippet}
  </Recycler>
{/if}
