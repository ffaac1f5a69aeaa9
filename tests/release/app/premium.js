import rater from './suppliers/acme.xml';

const { premium, vars } = rater({ area: [100] });
console.log(JSON.stringify({ premium, hasCommission: 'commission' in vars }));
