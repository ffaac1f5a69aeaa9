import sax from 'sax';
import { describe, expect, test } from 'vitest';
import { compileFiles, loadRater, pkg } from '../../../tests/support/raters.ts';
import { LIBRARY } from './index.ts';

const STATES =
  'AK AL AR AZ CA CO CT DC DE FL GA HI IA ID IL IN KS KY LA MA MD ME MI MN MO MS ' +
  'MT NC ND NE NH NJ NM NV NY OH OK OR PA RI SC SD TN TX UT VA VT WA WI WV WY';

const oneToTen = (pattern: string) => Array.from({ length: 10 }, (_, i) => pattern.replace('#', `${i + 1}`)).join(' ');

interface Contract {
  reexports?: string[];
  /** Names, by kind of symbol. */
  values?: Record<string, string>;
  /** Params in order, by name. */
  templates?: Record<string, string>;
  functions?: Record<string, string>;
}

/** What existing programs may name. Any further export could collide with a name of theirs. */
const CONTRACTS: Record<string, Contract> = {
  alias: {
    templates: {
      '_classify-alias_': 'as from desc yields',
      '_rate-alias_': 'yields from',
      '_rate-each-alias_': 'generates from desc yields',
    },
  },
  assert: {
    reexports: ['vector/cmatch'],
    values: { param: 'assert_ignore' },
    templates: { _assert_: 'values as failure class neg-as neg-yields neg-desc' },
  },
  base: {
    values: {
      const: '_CMATCH_ NOTHING TRUE FALSE UNKNOWN ZERO',
      type: 'integer float empty maybe nothing boolean',
      class: 'always never',
      cgen: 'alwaysTrue neverTrue',
    },
    templates: {
      _todo_: 'desc value index',
      _ignore_: 'values desc',
      _yield_: 'values',
      '_rate-each_': 'values generates yields class no index dim gensym',
      '_use-new-classification-system_': '',
    },
  },
  cond: {
    templates: {
      _cond_: 'name index value type cond desc',
      '_yield-unless_': 'name index values',
      _default_: 'name index default',
      '_cond-value-each_': 'class generates value const count desc',
    },
    functions: { or: 'or_a or_b' },
  },
  convention: { templates: { '_naming-convention_': 'name prefix suffix' } },
  datetime: {
    values: { param: 'timestamp_current timestamp_year timestamp_month timestamp_day' },
    templates: { '_age-years_': 'generates yearset sym when default yields' },
  },
  dummy: {
    values: {
      const: 'VEC1 VEC2 VEC3',
      rate: '_vec1 _vec2 _vec3',
      gen: 'vec1 vec2 vec3',
      class: 'length1 length2 length3',
    },
  },
  extern: {
    templates: {
      '_classify-extern_': 'as yields dim',
      '_rate-each-extern_': 'generates yields',
      '_rate-extern_': 'yields',
    },
  },
  insurance: {
    reexports: ['assert', 'convention', 'map', 'numeric/round', 'vector/cmatch'],
    values: { param: 'assert_ignore_premium_zero assert_ignore_premium_negative' },
    templates: {
      _premium_: 'values class no sym gensym yields generates index round desc allow-zero allow-negative',
      _factor_: 'values class generates index no sym gensym yields desc allow-zero default allow-negative _prefix',
      _credit_: 'values class generates index no sym gensym yields default desc allow-zero',
      _debit_: 'values class generates index no sym gensym yields default desc allow-zero',
    },
  },
  map: {
    templates: {
      '_map-set_': 'name index values label default',
      _map_: 'from value to to-index type desc name index',
      '_map-else_': 'value to desc to-index',
    },
  },
  'numeric/boolean': { functions: { not: 'not_value' } },
  'numeric/common': {
    values: { const: 'NEGATE' },
    templates: {
      _inc_: 'values value',
      _dec_: 'values value',
      _negate_: 'values label',
      '_percent-of_': 'value index percent desc',
    },
    functions: { rangeadd: 'low high val mult' },
  },
  'numeric/convert': {
    reexports: ['numeric/percent', 'numeric/common', 'numeric/round'],
    templates: {
      '_map-interval_': 'values name start index low lowindex high highindex',
      _endpoint_: 'value map mapindex desc',
    },
  },
  'numeric/minmax': {
    templates: {
      '_min-zero_': 'values label',
      _quickMaxEach_: 'class generates a b yields',
      _cap_: 'values name index value desc',
      '_min-value-of_': 'name index label min',
      _between_: 'min max desc',
      _bump_: 'percent value vindex name generates when class const maxpercent',
    },
    functions: { max: 'max1 max2', min: 'min1 min2' },
  },
  'numeric/percent': {
    templates: {
      _rtop_: 'name index desc difference negate',
      _ptor_: 'name index value desc difference negate',
      '_ptor-each_': 'name generates difference negate',
      '_total-percent_': 'index class to_int to_rat values yields_int yields_rat',
      '_percent-reduction_': 'index reduce percentof percent minval condition desc label',
      '_percent-of-set_': 'class of percent generates yields',
    },
  },
  'numeric/round': {
    templates: {
      _round_: 'values precision',
      '_let-round_': 'values name index high low nearest exp step',
      '_ceil-n_': 'values digits',
    },
    functions: { round: 'roundval', round_real: 'round_real_val round_real_n', round_cents: 'round_cents_val' },
  },
  param: {
    reexports: ['base', 'assert'],
    values: { param: 'param_domain_ignore' },
    templates: { _param_: 'values name type desc default dim set min max' },
  },
  state: {
    values: {
      type: 'State',
      const: `STATE_NONE ${STATES.replace(/\w+/g, 'STATE_$&')} NVEC_STATE_ALL`,
      class: 'state-all',
      cgen: 'stateAll',
    },
    templates: { '_for-each-state_': 'values' },
  },
  symbol: { templates: { '_if-symbol_': 'values name type dim', '_if-defined_': 'values name' } },
  tdat: { reexports: ['base'], templates: { '_terr-code_': 'class code generates yields' } },
  'test/spec': {
    reexports: ['vector/cmatch'],
    templates: {
      '_verify-specs_': 'result',
      _describe_: 'name values',
      _it_: 'desc values',
      _given_: 'values name',
      '_given-classify_': 'values',
      '_given-classify-scalar_': 'values',
      _expect_: 'values',
      '_match-result_': 'values index value eq anyOf',
    },
  },
  tplgen: { templates: { '_for-each-n_': 'values start end step' } },
  ui: {
    reexports: ['vector/cmatch'],
    templates: {
      '_match-ui-applicable_': 'on value',
      '_match-ui-set_': 'on value',
      '_match-ui-eq_': 'on value',
      '_match-extern-ui-eq_': 'on value vis-dim',
      '_match-ui-ne_': 'on value',
      '_match-extern-ui-ne_': 'on value vis-dim',
      '_match-ui-gt_': 'on value',
      '_match-extern-ui-gt_': 'on value vis-dim',
      '_match-ui-gte_': 'on value',
      '_match-extern-ui-gte_': 'on value vis-dim',
      '_match-ui-lt_': 'on value',
      '_match-extern-ui-lt_': 'on value vis-dim',
      '_match-ui-lte_': 'on value',
      '_match-extern-ui-lte_': 'on value vis-dim',
    },
  },
  'vector/arithmetic': {
    templates: {
      _vadd_: 'a b into yields gendesc sym',
      _vsum_: 'of yields',
      _vproduct_: 'vector_a vector_b',
      _mproduct_: 'matrix_a matrix_b',
    },
    functions: { _vproduct: 'vector_a vector_b k', _mproduct: 'matrix_a matrix_b k' },
  },
  'vector/cmatch': {
    reexports: ['vector/arithmetic', 'vector/minmax'],
    templates: {
      '_cmatch-to-vector_': 'class generates yields gendesc sym',
      '_cmatch-to-scalar_': 'class yields sym',
      '_classify-scalar_': 'values as desc yields sym',
      '_classify-vector_': 'values as desc yields sym',
      '_cmatch-count_': 'class yields no',
      '_match-eq_': 'on value',
      '_match-ne_': 'on value',
      '_match-gt_': 'on value',
      '_match-gte_': 'on value',
      '_match-lt_': 'on value',
      '_match-lte_': 'on value',
      '_match-class_': 'name value',
      '_vector-to-class_': 'name as yields desc',
    },
  },
  'vector/common': {
    values: { rate: '__empty', gen: '__emptySet' },
    templates: { '_map-value_': 'from index using', '_repeat-value_': 'values class value generates index' },
    functions: {
      vival: 'vector index',
      mival: 'matrix row col',
      mlookup: 'matrix rmap cmap rval cval',
      first_index: 'vector value offset',
    },
  },
  'vector/convert': {},
  'vector/count': { functions: { length: 'count_set', hasany: 'any_set' } },
  'vector/define': { templates: { '_define-vector_': 'values generates desc' } },
  'vector/filter': {
    values: {
      type: 'CmpOp',
      const: 'CMP_OP_EQ CMP_OP_LT CMP_OP_LTE CMP_OP_GT CMP_OP_GTE TABLE_WHEN_MASK_VALUE MFILTER_BISECT_GAP_MAX',
    },
    templates: { '_vfilter-mask_': 'values name mask', '_mask-unless_': 'values name index desc' },
    functions: {
      vfilter_lookup: 'vector_pred vector_src value start_index',
      _vfilter_mask: 'vector mask',
      mfilter: 'matrix col vals seq op',
      mrange: 'matrix col val start end seq op',
      _mextract_rows: 'matrix indexes length i accum __experimental_guided_tco',
      mrange_accum: 'matrix col val start end seq op accum __experimental_guided_tco',
      bisect: 'matrix col val start end',
      foremost: 'matrix col i',
    },
  },
  'vector/fold': {
    reexports: ['vector/filter'],
    templates: {
      '_fold-matrix_': 'name class generates yields',
      '_unfold-vector-grouped_': 'class src grouping generates desc lengthv',
    },
  },
  'vector/interpolate': {
    templates: {
      _interpolate_: 'values low high actual ordered',
      '_interpolate-query-field_': 'table field key step values actual index table_max step_factor step_factor_index',
    },
    functions: { vecpos: 'step skip value', vecstep: 'set step skip value', vecstepi: 'set pos' },
  },
  'vector/length': {
    reexports: ['numeric/common'],
    templates: { '_first-nonempty_': 'values' },
    functions: { _first_nonempty: 'list index length' },
  },
  'vector/list': {
    reexports: ['numeric/common', 'when'],
    templates: {
      '_cons-until-empty_': 'values set car cdr index base glance only merge',
      '_merge-until-empty_': 'values set car cdr glance only',
    },
    functions: { vmerge: 'vector onto' },
  },
  'vector/matrix': {
    templates: { '_rate-vector_': 'line class_set into yields rate_matrix' },
    functions: { mcol: 'matrix col' },
  },
  'vector/minmax': {
    templates: {
      _minreduce_: 'values isvector label',
      _maxreduce_: 'values isvector label',
      _maxOfEach_: 'class values generates index yields',
    },
    functions: { _minreduce: 'vector', maxreduce: 'maxreduce_set', _maxreduce: '_maxreduce_set _maxreduce_i' },
  },
  'vector/stub': {
    reexports: ['tplgen'],
    values: {
      const: `${oneToTen('NVEC#')} ${oneToTen('NVEC#_SEQ')}`,
      class: oneToTen('nclass#'),
      cgen: oneToTen('nClass#'),
    },
    templates: { '_n-vector_': 'n name value' },
  },
  'vector/table': {
    reexports: ['numeric/common', 'when', 'vector/common', 'vector/filter', 'vector/matrix'],
    templates: {
      '_create-table_': 'name values desc',
      '_table-column_': 'name index desc seq',
      '_table-rows_': 'values data',
      '_table-row_': 'values',
      '_table-value_': 'const',
      '_query-first-field_': 'table values field name index',
      '_query-field_': 'table values field index name',
      '_query-row_': 'table values matrix',
      _where_: 'id values sequential field name seqvar op',
      _when_: 'values id sequential field name seqvar op',
      '_where-eq_': 'values id field name seqvar',
      '_where-lt_': 'values id field name seqvar',
      '_where-lte_': 'values id field name seqvar',
      '_where-gt_': 'values id field name seqvar',
      '_where-gte_': 'values id field name seqvar',
    },
    functions: { _mquery: 'matrix criteria i' },
  },
  when: {
    templates: {
      '_when-eq_': 'name index const value value_index',
      '_when-ne_': 'name index const value value_index',
      '_when-gt_': 'name index const value value_index',
      '_when-gte_': 'name index const value value_index',
      '_when-lt_': 'name index const value value_index',
      '_when-lte_': 'name index const value value_index',
    },
  },
};

const core = (name: string) => `/rater/core/${name}`;

function promisedSymbols(name: string): string[] {
  const { reexports = [], values = {}, templates = {}, functions = {} } = CONTRACTS[name];
  return [
    ...Object.entries(values).flatMap(([kind, names]) => names.split(' ').map((symbol) => `${kind}:${symbol}`)),
    ...Object.keys(templates).map((symbol) => `tpl:${symbol}`),
    ...Object.keys(functions).map((symbol) => `func:${symbol}`),
    ...reexports.flatMap(promisedSymbols),
  ];
}

/** Eligibility classes, automatic class values, and the classes of an assertion. */
const MADE_UP = /:(--elig-|isElig|__is|-n?assert-|__assertPassed)/;

/** What an importer sees, found by defining a rate for each symbol. */
async function visibleSymbols(name: string): Promise<string[]> {
  const { default: rater } = await loadRater(`<package xmlns="http://www.lovullo.com/rater">
    <import package="${core(name)}" />
    <inline-template>
      <for-each><sym-set /></for-each>
      <unless name="@sym_type@" eq="lparam"><rate yields="seen:{@sym_type@}:{@sym_name@}" /></unless>
    </inline-template>
  </package>`);
  return Object.keys(rater({}, false).vars)
    .filter((key) => key.startsWith('seen:') && !MADE_UP.test(key))
    .map((key) => key.slice('seen:'.length));
}

/** The templates and functions of a source. A family of templates has one name, with a placeholder. */
function signaturesIn(source: string): { pattern: RegExp; params: string[] }[] {
  const signatures = [];
  const open = [];
  const parser = sax.parser(true);
  parser.onopentag = ({ name: tag, attributes: { name } }) => {
    if (tag === 'param') open.at(-1)?.params.push(name.replaceAll('@', ''));
    const signature = /^(template|function)$/.test(tag)
      ? { pattern: new RegExp(`^${name.replace(/\{.*\}/, '(eq|ne|[gl]te?)')}$`), params: [] }
      : undefined;
    if (signature) signatures.push(signature);
    open.push(signature);
  };
  parser.onclosetag = () => open.pop();
  parser.write(source).close();
  return signatures;
}

test('there are no other packages', () => {
  expect([...LIBRARY.keys()].sort()).toEqual(Object.keys(CONTRACTS).sort());
});

test('all packages can be imported together, without a warning', async () => {
  const { diagnostics } = await compileFiles(pkg('', { imports: Object.keys(CONTRACTS).map(core) }), { compat: true });
  expect(diagnostics).toEqual([]);
});

describe.each(Object.entries(CONTRACTS))('%s', (name, { templates = {}, functions = {} }) => {
  test('exports exactly what it promises', async () => {
    expect(new Set(await visibleSymbols(name))).toEqual(new Set(promisedSymbols(name)));
  });

  test('declares exactly the promised params', () => {
    const signatures = signaturesIn(LIBRARY.get(name));
    const paramsOf = (symbol: string) => signatures.find(({ pattern }) => pattern.test(symbol)).params;
    const isPublic = (param: string) => !param.startsWith('__');
    for (const [symbol, params] of Object.entries(functions)) expect(paramsOf(symbol).join(' '), symbol).toBe(params);
    for (const [symbol, params] of Object.entries(templates)) {
      expect(paramsOf(symbol).filter(isPublic).join(' '), symbol).toBe(params);
    }
  });
});
