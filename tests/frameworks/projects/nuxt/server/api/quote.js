import rater from '../../private/acme.xml';

export default defineEventHandler(() => rater({ area: 100, zone: 1 }).premium);
