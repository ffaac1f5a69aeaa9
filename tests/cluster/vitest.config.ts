// `npm run test:cluster`. It needs Python with Dask's `distributed`, so it is no part of `npm test`.
export default { test: { include: ['tests/cluster/*.cluster.ts'], testTimeout: 180_000 } };
