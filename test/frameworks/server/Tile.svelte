<script>
  import { pictureOf } from './wall.js';

  const { item, name } = $props();
  let isLiked = $state(false);
</script>

<a class="tile" href="/shop/{item.id}" onclick={(event) => (event.preventDefault(), (isLiked = true))}>
  <img alt="" src={pictureOf(item)} />{isLiked ? 'Liked' : name}
</a>
