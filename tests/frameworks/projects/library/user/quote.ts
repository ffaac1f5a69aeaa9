import rater from 'example-library';

console.log('premium', rater({ area: 100, zone: 1 }).premium);
// @ts-expect-error
rater({ zoen: 1 });
