<script lang="ts">
  import Host from './Host.svelte';

  let { element = $bindable(), ...props }: { element?: Element } = $props();
</script>

<Host tag="jubako-recycler" bind:element {...props} />
