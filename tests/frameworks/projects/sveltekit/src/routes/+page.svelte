<script>
import rater from '../../raters/acme.xml';

let area = $state(100);
const premium = $derived(rater({ area, zone: 1 }).premium);
</script>

<button type="button" onclick={() => (area = 200)}>{premium}</button>
