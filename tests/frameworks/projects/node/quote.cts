import rater from './raters/acme.xml';

console.log('premium', rater({ area: 100, zone: 1 }).premium);
