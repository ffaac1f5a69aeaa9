module.exports=(function(){
"use strict";
function anyIndexHolds(vector) {
  for (let i = 0; i < vector.length; i++) if (vector[i] === 1) return true;
  return false;
}
function setOwn(target, name, value) {
  if (name === "__proto__")
    Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
  else target[name] = value;
}
function blankNode([kind, attributes, children, source]) {
  return [kind, attributes, children.map(blankNode), ...typeof source === "object" ? [source.text] : []];
}
function blankWorksheet(entries) {
  const sheet = {};
  for (const [name, title, node, always] of entries) {
    setOwn(sheet, name, [
      title,
      node ? blankNode(node) : void 0,
      ...always === void 0 ? [] : [always ? "true" : ""]
    ]);
  }
  return sheet;
}
function newVector(length) {
  const vector = new Array(length);
  if (length > 0) vector[0] = 0.5;
  return vector;
}
function cellsOfMask(mask) {
  if (typeof mask !== "number") return mask;
  const cells = newVector(mask & 31);
  for (let i = 0; i < cells.length; i++) cells[i] = mask >> i + 5 & 1;
  return cells;
}
function cellsOfRow(row) {
  return Array.isArray(row) ? row : [row];
}
function classHolds(value) {
  return typeof value === "number" ? value === 1 : value.some(classHolds);
}
function classifierOf(rate, mapInput, names) {
  const classmap = {};
  const desc = {};
  for (const name of names) {
    if (typeof name === "string") continue;
    setOwn(classmap, name[1], name[0]);
    setOwn(desc, name[1], name[2]);
  }
  const fromMap = (data, canTerminate) => {
    const { vars, classes } = rate(mapInput(data ?? {}), canTerminate);
    const results = {};
    for (const name of names)
      if (typeof name !== "string") setOwn(results, name[1], { is: classes[name[1]], indexes: vars[name[0]] });
    return results;
  };
  return Object.assign((input, canTerminate) => rate(input, canTerminate).classes, {
    fromMap,
    classmap,
    desc
  });
}
function declinedBy(classification, error) {
  return Object.assign(error, { classification });
}
function inheritedInput(input, name) {
  const value = input[name];
  const inherited = name === "__proto__" ? Object.getPrototypeOf(input) : Object.prototype[name];
  return value === inherited && !Object.hasOwn(input, name) ? void 0 : value;
}
function fieldAt(source, path) {
  return path.reduce((parent, step) => inheritedInput(Object(parent || {}), String(step)), source);
}
const ZERO_DIGIT = 63;
function unpackColumn(column) {
  if (typeof column === "string") return new Float64Array(JSON.parse(`[${column}]`));
  const { digits, base, width, least, isDelta, scale } = column;
  const cells = new Float64Array(digits.length / width);
  for (let i = 0, whole = 0; i < cells.length; i++) {
    let distance = 0;
    for (let at = i * width; at < (i + 1) * width; at++)
      distance = distance * base + (digits.charCodeAt(at) - ZERO_DIGIT);
    whole = (isDelta ? whole : 0) + (least + distance);
    cells[i] = whole / scale;
  }
  return cells;
}
const tablesByRows = /* @__PURE__ */ new WeakMap();
function rowsOf(table) {
  if (table.rows) return table.rows;
  const columns = (table.packed ?? []).map((_, column) => columnOf(table, column));
  const rows = Array.from(columns[0] ?? [], (_, row) => columns.map((cells) => cells[row]));
  table.rows = rows;
  tablesByRows.set(rows, table);
  return rows;
}
function elementAt(value, index) {
  return value[index] || 0;
}
function columnOf(table, column) {
  let cells = table.columns.get(column);
  if (!cells) {
    const packed = table.packed?.[column];
    cells = packed ? unpackColumn(packed) : Float64Array.from(rowsOf(table), (row) => elementAt(row, column));
    table.columns.set(column, cells);
  }
  return cells;
}
function slotOfKey(hash, a, b, c) {
  const { slots } = hash;
  const mixed = Math.imul(
    Math.imul(Math.imul(a * 65521, 2654435761) + (b * 65521 | 0), 2246822507) + (c * 65521 | 0),
    2654435761
  );
  for (let slot = mixed >>> hash.shift; ; slot = slot + 1 & slots.length - 1) {
    const row = slots[slot] - 1;
    if (row < 0 || hash.a[row] === a && hash.b[row] === b && hash.c[row] === c) return slot;
  }
}
function hashOf(table, columns) {
  const name = columns.join();
  const known = table.hashes.get(name);
  if (known) return known;
  const a = columnOf(table, columns[0]);
  const [, b = a, c = a] = columns.map((column) => columnOf(table, column));
  const shift = Math.clz32(a.length * 2 + 1);
  const hash = { a, b, c, slots: new Int32Array(2 ** (32 - shift)), shift, next: new Int32Array(a.length) };
  for (let row = a.length - 1; row >= 0; row--) {
    const slot = slotOfKey(hash, a[row], b[row], c[row]);
    hash.next[row] = hash.slots[slot] - 1;
    hash.slots[slot] = row + 1;
  }
  table.hashes.set(name, hash);
  return hash;
}
function prepareKeyLookup(lookup) {
  lookup.results = columnOf(lookup.table, lookup.field);
  lookup.hash = hashOf(lookup.table, lookup.columns);
  return lookup.hash;
}
const MASKED_VALUE = -1e-7;
function isAnyMasked(a, b, c) {
  return a === MASKED_VALUE || b === MASKED_VALUE || c === MASKED_VALUE;
}
function firstRowWith(hash, a, b, c) {
  return hash.slots[slotOfKey(hash, a, b, c)] - 1;
}
function fieldByKey(lookup, a, b = a, c = a) {
  const row = firstRowWith(lookup.hash ?? prepareKeyLookup(lookup), a, b, c);
  if (row < 0 || isAnyMasked(a, b, c)) return 0;
  return lookup.results[row];
}
function valueNamed(name, { vars }, constants) {
  if (Object.hasOwn(vars, name)) return vars[name];
  return Object.hasOwn(constants, name) ? constants[name] : void 0;
}
function filledNode([kind, attributes, children, source], result, constants) {
  let value = typeof source === "object" ? source.text : void 0;
  if (source === "trace") value = result.debug?.[attributes._id ?? ""];
  if (source === "name") value = valueNamed(attributes.name ?? "", result, constants);
  return [kind, { ...attributes }, children.map((child) => filledNode(child, result, constants)), value];
}
function filledWorksheet(entries, result, constants) {
  const sheet = {};
  for (const [name, title, node, always] of entries) {
    const value = always === void 0 ? result.premium : valueNamed(name, result, constants);
    setOwn(sheet, name, [title, node ? [filledNode(node, result, constants)] : [], value, always ?? false]);
  }
  return sheet;
}
function lookupIn(table, columns, op, field) {
  return { table, columns, op, field, hash: void 0, peaks: void 0, results: void 0 };
}
function stateAt(value, index) {
  const cell = Array.isArray(value) ? value[index] : value;
  return cell === void 0 || cell === null ? void 0 : classHolds(cell);
}
function matchVector(wanted, unwanted) {
  let length = 0;
  for (const value of wanted) if (Array.isArray(value) && value.length > length) length = value.length;
  for (const value of unwanted) if (Array.isArray(value) && value.length > length) length = value.length;
  const matches = newVector(length);
  for (let i = 0; i < length; i++) {
    let isMatch = true;
    for (const value of wanted) isMatch &&= stateAt(value, i) === true;
    for (const value of unwanted) isMatch &&= stateAt(value, i) === false;
    matches[i] = isMatch ? 1 : 0;
  }
  return matches;
}
function cellOrDefault(value, fallback) {
  return value === void 0 || value === "" ? fallback : Number(value) || 0;
}
function vectorParam(value, fallback) {
  const outer = Array.isArray(value) ? value : [value];
  const cells = Array.isArray(outer[0]) ? outer[0] : outer;
  const vector = newVector(cells.length || 1);
  for (let i = 0; i < vector.length; i++) vector[i] = cellOrDefault(cells[i], fallback);
  return vector;
}
function matrixParam(value, fallback) {
  const rows = Array.isArray(value) ? value : [value];
  if (rows.length === 0) return [[fallback]];
  const matrix = new Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    matrix[i] = Array.isArray(row) ? row.length === 0 ? [] : vectorParam([row], 0) : [row];
  }
  return matrix;
}
function premiumOf(total) {
  return Math.round(total * 100) / 100;
}
function quoteOf(result, mapReturn, worksheet) {
  const start = Date.now();
  const output = mapReturn(result.vars);
  output.premium = result.premium;
  output.__classes = result.classes;
  output.__worksheet = worksheet();
  const end = Date.now();
  output.__perf = { time: { start, end, total: end - start } };
  return output;
}
function round8(x) {
  return Math.floor(x) === x ? x : Math.round(x * 1e8) / 1e8;
}
function scalarParam(value, fallback) {
  return typeof value === "number" ? value || 0 : cellOrDefault(Array.isArray(value) ? value[0] : value, fallback);
}
function tableOfRows(rows, packed) {
  const table = { packed, rows, columns: /* @__PURE__ */ new Map(), hashes: /* @__PURE__ */ new Map(), peaks: /* @__PURE__ */ new Map() };
  if (rows) tablesByRows.set(rows, table);
  return table;
}
function sumOfTerms(terms) {
  let total = 0;
  for (let i = 0; i < terms.length; i++) total += +terms[i];
  return total;
}
function totalOf(terms) {
  return round8(sumOfTerms(terms));
}
function translated(value, translate) {
  const elements = Array.isArray(value) ? value : [value === void 0 ? "" : value];
  return Array.from(elements, (element, position) => translate(String(element), position));
}
function placeInSet(set, value) {
  const last = set.length - 1;
  let place = Math.imul(value * 65521, 2654435761) >>> 8 & last;
  while (set[place] !== value && !Number.isNaN(set[place])) place = place + 1 & last;
  return place;
}
function valueSet(values) {
  const set = new Float64Array(2 ** (33 - Math.clz32(values.length))).fill(Number.NaN);
  for (const value of values) set[placeInSet(set, value)] = value;
  return set;
}
function joinedCell(isAny, a, b) {
  return isAny ? (a ?? 0) | (b ?? 0) : (a ?? 0) & (b ?? 0);
}
function joinScalar(isAny, value, isOn) {
  if (typeof value === "number") return joinedCell(isAny, value, Number(isOn));
  return value.map((element) => joinScalar(isAny, element, isOn));
}
function whereAlso(mask, isOn) {
  if (isOn) return mask;
  return typeof mask === "number" ? mask & 31 : joinScalar(false, mask, false);
}
const MOST_MASK_CELLS = 25;
function passesAs(outcomes, cell, value) {
  return outcomes >> (+(cell < value) | +(cell === value) << 1 | +(cell > value) << 2) & 1;
}
function longWhereCompares(vector, outcomes, value) {
  return vector.map((cell) => passesAs(outcomes, cell, value));
}
function whereCompares(vector, outcomes, value) {
  const { length } = vector;
  if (length > MOST_MASK_CELLS) return longWhereCompares(vector, outcomes, value);
  let mask = length;
  for (let i = 0; i < length; i++) mask |= passesAs(outcomes, vector[i], value) << i + 5;
  return mask;
}
function withCallback(map) {
  return (data, callback) => {
    callback(map(data ?? {}));
  };
}
function elementsOf(value) {
  return Array.isArray(value) ? value : [];
}
function zerosFor(vector) {
  const zeros = newVector(elementsOf(vector).length);
  for (let i = 0; i < zeros.length; i++) zeros[i] = 0;
  return zeros;
}

const $float=/*#__PURE__*/valueSet([]);
function $per_hundred(p0){return (p0/100)}
const $ROOFS_RATE_TABLE=/*#__PURE__*/tableOfRows([[1,41.5],[2,38.25],[3,97]]);
const $roofType=/*#__PURE__*/valueSet([1,2,3]);
const $ZONES_RATE_TABLE=/*#__PURE__*/tableOfRows([[1,1],[2,1],[3,1],[4,1.15],[5,1],[6,1.15],[7,1.4],[8,1.4],[9,1.4]]);
const $integer=/*#__PURE__*/valueSet([]);
const $DEDUCTIBLES_RATE_TABLE=/*#__PURE__*/tableOfRows([[500,1],[1000,0.9],[1500,0.85],[2000,0.8],[2500,0.75]]);
const $LOYALTY_RATE_TABLE=/*#__PURE__*/tableOfRows([[0,1],[1,0.97],[2,0.95],[3,0.9]]);
const shared_0o5ks8j0qh15ab=/*#__PURE__*/lookupIn($ROOFS_RATE_TABLE,[0],1,1);
function loop_006hjem0cbpt9p(a0,a1,a2,a3){if(!(anyIndexHolds(a0)))return zerosFor(a0);const n=(a0).length||0;const terms=newVector(n);for(let i=0;i<n;i++)terms[i]=round8(((a0[i])*$per_hundred((i<a1.length?a1[i]:0))*fieldByKey(a2,(i<a3.length?a3[i]:0))));return terms}
const shared_11dd3v3178drao=/*#__PURE__*/lookupIn($ZONES_RATE_TABLE,[0],1,1);
const shared_0ras9s90anxjwt=/*#__PURE__*/lookupIn($DEDUCTIBLES_RATE_TABLE,[0],1,1);
const shared_0ilycjb0fawmzm=/*#__PURE__*/lookupIn($LOYALTY_RATE_TABLE,[0],1,1);
function loop_13yt9k61i8askt(a0,a1){const rows=new Array(a0.length);for(let r=0;r<rows.length;r++){const row=cellsOfRow(a0[r]);const cells=newVector(row.length);for(let i=0;i<row.length;i++)cells[i]=row[i]>a1?1:0;rows[r]=cells}return rows}
const valueNames=[["isEligratercorebase","--elig-rater-core-base","rater/core/base package is eligible"],["isEligtablestrade","--elig-tables-trade","tables/trade package is eligible"],["isEligcommonrisk","--elig-common-risk","common/risk package is eligible"],["isEligtablesroofs","--elig-tables-roofs","tables/roofs package is eligible"],["isEligtableszones","--elig-tables-zones","tables/zones package is eligible"],["isEligtablesdeductibles","--elig-tables-deductibles","tables/deductibles package is eligible"],["isEligtablesloyalty","--elig-tables-loyalty","tables/loyalty package is eligible"],["isEligcommonpremium","--elig-common-premium","common/premium package is eligible"],"area",["isTooLarge","too-large","Too large to insure"],["isEligsuppliersacme","--elig-suppliers-acme","suppliers/acme package is eligible"],["isBuilt","built","Has a floor"],"roof","premEach","premBuilding","zone","zoneFactor","deductible","deductibleFactor","years","loyaltyFactor","claims",["hasClaim","claimed","Has had a claim"],"premClaims","___yield"];
function evaluate(input,canTerminate){
input??={};canTerminate??=true;
var t0;var $$celig$crater$score$sbase,$$celig$ctables$strade,$$celig$ccommon$srisk,$$celig$ctables$sroofs,$$celig$ctables$szones,$$celig$ctables$sdeductibles,$$celig$ctables$sloyalty,$$celig$ccommon$spremium,$area,mask_1ht76ux0dr0wgw,$isTooLarge,mask_1dj8mrt1tc5enu,$$celig$csuppliers$sacme,mask_1m166ct06u2l4y,$isBuilt,$roof,$premEach,$premBuilding,$zone,$zoneFactor,$deductible,$deductibleFactor,$years,$loyaltyFactor,$claims,$hasClaim,$premClaims,$___yield;
$$celig$crater$score$sbase=true?1:0;
$$celig$ctables$strade=true?1:0;
$$celig$ccommon$srisk=($$celig$crater$score$sbase===1&&$$celig$ctables$strade===1)?1:0;
$$celig$ctables$sroofs=($$celig$crater$score$sbase===1)?1:0;
$$celig$ctables$szones=($$celig$crater$score$sbase===1)?1:0;
$$celig$ctables$sdeductibles=($$celig$crater$score$sbase===1)?1:0;
$$celig$ctables$sloyalty=($$celig$crater$score$sbase===1)?1:0;
$$celig$ccommon$spremium=($$celig$ccommon$srisk===1&&$$celig$ctables$sroofs===1&&$$celig$ctables$szones===1&&$$celig$ctables$sdeductibles===1&&$$celig$ctables$sloyalty===1)?1:0;
$area=vectorParam(input.area,0);
mask_1ht76ux0dr0wgw=whereCompares($area,16,5000);
$isTooLarge=cellsOfMask(mask_1ht76ux0dr0wgw);if(canTerminate&&anyIndexHolds($isTooLarge))throw declinedBy("too-large",new Error("Too large to insure"));
mask_1dj8mrt1tc5enu=whereCompares($isTooLarge,4,0);
$$celig$csuppliers$sacme=cellsOfMask(whereAlso(mask_1dj8mrt1tc5enu,($$celig$ccommon$spremium===1)));
mask_1m166ct06u2l4y=whereCompares($area,16,0);
$isBuilt=cellsOfMask(mask_1m166ct06u2l4y);
$roof=vectorParam(input.roof,1);
$premEach=loop_006hjem0cbpt9p($isBuilt,$area,shared_0o5ks8j0qh15ab,$roof);
$premBuilding=totalOf($premEach);
$zone=scalarParam(input.zone,1);
$zoneFactor=(Math.floor(t0=(+fieldByKey(shared_11dd3v3178drao,$zone)))===t0?t0:((t0*=1e8)>=1&&t0<2**52?Math.floor(t0+.5):Math.round(t0))/1e8);
$deductible=scalarParam(input.deductible,500);
$deductibleFactor=(Math.floor(t0=(+fieldByKey(shared_0ras9s90anxjwt,$deductible)))===t0?t0:((t0*=1e8)>=1&&t0<2**52?Math.floor(t0+.5):Math.round(t0))/1e8);
$years=scalarParam(input.years,0);
$loyaltyFactor=(Math.floor(t0=(+fieldByKey(shared_0ilycjb0fawmzm,$years)))===t0?t0:((t0*=1e8)>=1&&t0<2**52?Math.floor(t0+.5):Math.round(t0))/1e8);
$claims=matrixParam(input.claims,0);
$hasClaim=loop_13yt9k61i8askt($claims,0);
$premClaims=classHolds($hasClaim)?(Math.floor(t0=40)===t0?t0:((t0*=1e8)>=1&&t0<2**52?Math.floor(t0+.5):Math.round(t0))/1e8):0;
$___yield=(Math.floor(t0=(($premBuilding*$zoneFactor*$deductibleFactor*$loyaltyFactor)+$premClaims+25))===t0?t0:((t0*=1e8)>=1&&t0<2**52?Math.floor(t0+.5):Math.round(t0))/1e8);
const result={premium:premiumOf($___yield),vars:{isEligratercorebase:$$celig$crater$score$sbase,isEligtablestrade:$$celig$ctables$strade,isEligcommonrisk:$$celig$ccommon$srisk,isEligtablesroofs:$$celig$ctables$sroofs,isEligtableszones:$$celig$ctables$szones,isEligtablesdeductibles:$$celig$ctables$sdeductibles,isEligtablesloyalty:$$celig$ctables$sloyalty,isEligcommonpremium:$$celig$ccommon$spremium,area:$area,isTooLarge:$isTooLarge,isEligsuppliersacme:$$celig$csuppliers$sacme,isBuilt:$isBuilt,roof:$roof,premEach:$premEach,premBuilding:$premBuilding,zone:$zone,zoneFactor:$zoneFactor,deductible:$deductible,deductibleFactor:$deductibleFactor,years:$years,loyaltyFactor:$loyaltyFactor,claims:$claims,hasClaim:$hasClaim,premClaims:$premClaims,___yield:$___yield},classes:{"--elig-rater-core-base":$$celig$crater$score$sbase===1,"--elig-tables-trade":$$celig$ctables$strade===1,"--elig-common-risk":$$celig$ccommon$srisk===1,"--elig-tables-roofs":$$celig$ctables$sroofs===1,"--elig-tables-zones":$$celig$ctables$szones===1,"--elig-tables-deductibles":$$celig$ctables$sdeductibles===1,"--elig-tables-loyalty":$$celig$ctables$sloyalty===1,"--elig-common-premium":$$celig$ccommon$spremium===1,"too-large":anyIndexHolds($isTooLarge),"--elig-suppliers-acme":anyIndexHolds($$celig$csuppliers$sacme),built:anyIndexHolds($isBuilt),claimed:classHolds($hasClaim)}};
result.reqParams={};result.debug={};
return result;
}
function mapInput(input){
const output={};
setOwn(output,"area",vectorParam(fieldAt(input,["area"]),0));
setOwn(output,"zone",scalarParam(fieldAt(input,["zone"]),1));
setOwn(output,"roof",translated(fieldAt(input,["roof_kind"]),(key,position0)=>{switch(key){case "metal":return "2";case "thatch":return "3";}return "1"}));
return output;
}
function mapReturn(input){
const output={};
setOwn(output,"byBuilding",fieldAt(input,["premEach"]));
setOwn(output,"currency","USD");
return output;
}
const params={area:{type:"float",default:0,depth:1,required:false},roof:{type:"roofType",default:1,depth:1,required:false},zone:{type:"integer",default:1,depth:0,required:false},deductible:{type:"integer",default:500,depth:0,required:false},years:{type:"integer",default:0,depth:0,required:false},claims:{type:"float",default:0,depth:2,required:false}};
const consts={TRUE:1,FALSE:0,get ROOFS_RATE_TABLE(){return rowsOf($ROOFS_RATE_TABLE)},ROOFS_RATE_TABLE_ROOF:0,ROOF_TILE:1,ROOF_METAL:2,ROOF_THATCH:3,ROOFS_RATE_TABLE_ROOF_IS_SEQ:1,CMP_OP_EQ:1,ROOFS_RATE_TABLE_RATE:1,get ZONES_RATE_TABLE(){return rowsOf($ZONES_RATE_TABLE)},ZONES_RATE_TABLE_ZONE:0,ZONES_RATE_TABLE_ZONE_IS_SEQ:1,ZONES_RATE_TABLE_FACTOR:1,get DEDUCTIBLES_RATE_TABLE(){return rowsOf($DEDUCTIBLES_RATE_TABLE)},DEDUCTIBLES_RATE_TABLE_DEDUCTIBLE:0,DEDUCTIBLES_RATE_TABLE_DEDUCTIBLE_IS_SEQ:1,DEDUCTIBLES_RATE_TABLE_FACTOR:1,get LOYALTY_RATE_TABLE(){return rowsOf($LOYALTY_RATE_TABLE)},LOYALTY_RATE_TABLE_YEARS:0,LOYALTY_RATE_TABLE_YEARS_IS_SEQ:1,LOYALTY_RATE_TABLE_FACTOR:1,FEE:25,get __DATE_YEAR__(){return new Date().getFullYear()}};
const worksheet=/*#__PURE__*/JSON.parse("[[\"premClaims\",\"Claims Premium\",[\"const\",{\"_id\":\"_pud242c99d_e57xf6x\",\"value\":\"40\",\"type\":\"float\",\"desc\":\"A literal\"},[],{\"text\":\"\"}],false],[\"premBuilding\",\"Building Premium\",null,false]]");
const rater=/*#__PURE__*/Object.assign(evaluate,{supplier:"acme",params,consts,meta:{},knownFields:{area:false,zone:false,roof_kind:false},worksheet:/*#__PURE__*/blankWorksheet(worksheet),fromMap:/*#__PURE__*/withCallback(mapInput),_retmap:/*#__PURE__*/withCallback(mapReturn),classify:/*#__PURE__*/classifierOf(evaluate,mapInput,valueNames)});
function quote(data,canTerminate){
const result=evaluate(mapInput(data??{}),canTerminate);
return quoteOf(result,mapReturn,()=>filledWorksheet(worksheet,result,consts));
}
return Object.assign(quote,{rater});
})();
var rater=module.exports.rater;
