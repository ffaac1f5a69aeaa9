<script>
import { onMount } from 'svelte';
import rater from '../../../raters/acme.xml';

let premium = $state();
onMount(() => {
  premium = rater({ area: 100, zone: 1 }).premium;
});
</script>

<output>{premium}</output>
