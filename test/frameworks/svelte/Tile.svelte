<script>
  import { getContext, onMount } from 'svelte';

  const { name, mounted } = $props();
  const theme = getContext('theme');
  onMount(() => {
    const first = name;
    mounted.add(first);
    return () => mounted.delete(first);
  });
</script>

<div class="row">{name} {theme.name}</div>
