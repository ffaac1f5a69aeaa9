/** All that the app does with a rater's module. */
export function use({ default: rater, rater: named, quote, params, consts, schema, subscribe }) {
  const input = { area: [150, 80], roof: [consts.ROOF_TILE, consts.ROOF_THATCH], claims: [[0, 900]], zone: 7 };
  const form = { area: ['120', '80'], roof_kind: ['metal', 'thatch'], zone: '4' };
  const result = rater(input);
  const { __perf, __worksheet, ...returned } = quote(form);
  const issuesOf = (value) => schema['~standard'].validate(value).issues?.map(({ path }) => path) ?? [];
  const seen = {
    isNamed: named === rater,
    keys: Object.keys(result),
    result: { ...result },
    coerced: rater({ area: '100', zone: 99, colour: 'red' }).premium,
    notDeclined: rater({ area: [9000] }, false).classes['too-large'],
    returned,
    worksheet: Object.entries(__worksheet).map(([name, [title, , value]]) => [name, title, value]),
    timed: Object.keys(__perf.time),
    params,
    consts,
    supplier: rater.supplier,
    knownFields: rater.knownFields,
    classified: rater.classify.fromMap(form),
    descriptions: rater.classify.desc,
    issues: [input, { roof: [9] }, { colour: 1 }, { zone: [1] }].map(issuesOf),
    stop: typeof subscribe(() => {}),
  };
  rater.fromMap(form, (mapped) => Object.assign(seen, { mapped }));
  try {
    rater({ area: [9000] });
  } catch ({ message, classification }) {
    seen.declined = { message, classification };
  }
  return seen;
}
