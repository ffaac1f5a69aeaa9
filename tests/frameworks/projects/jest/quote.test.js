import rater from './raters/acme.xml';

test('rates', () => {
  expect(rater({ area: 100, zone: 1 }).premium).toBe(Number(process.env.PREMIUM));
});
