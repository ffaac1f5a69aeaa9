import { templates } from '../diagnostics/catalogue/templates.ts';
import { LIMITS } from '../limits.ts';
import { CONDITION_TESTS } from '../nir/grammar.ts';
import type { Node } from '../nir/node.ts';
import { compact } from '../util/collections.ts';
import { attribute } from '../xir/element.ts';
import { type Applying, reportInBody } from './application.ts';
import { joinParts } from './defaults.ts';
import type { Template } from './template.ts';
import { compareByCodePoint, readDouble } from './text.ts';

/** Fills template params into text. */
export class Substitution {
  readonly #applying: Applying;
  /** The template being applied, then each nested one that encloses the text. */
  readonly #scope: readonly Template[];
  /** Defaults worked out so far. One that is under way is `undefined`. */
  #defaults: Map<string, string | undefined> | undefined;
  #depth = 0;

  constructor(applying: Applying, scope: readonly Template[] = [applying.template]) {
    this.#applying = applying;
    this.#scope = scope;
  }

  within(nested: Template): Substitution {
    return new Substitution(this.#applying, [...this.#scope, nested]);
  }

  /** A node's attributes as they stand in the instance. One that comes out empty is removed. */
  attributesOf(node: Node): readonly string[] {
    const { attributes } = node;
    let result: string[] | undefined;
    for (let i = 0; i < attributes.length; i += 2) {
      const name = attributes[i] ?? '';
      const written = attributes[i + 1] ?? '';
      const isKept =
        !written.includes('@') ||
        (node.kind === 'with-param' && name === 'name') ||
        (written.startsWith('@') && !this.#applying.template.params.has(written));
      const value = isKept ? written : this.text(written, node);
      if (value !== written || value === '') result ??= attributes.slice(0, i);
      if (value !== '') result?.push(name, value);
    }
    return result ? compact(result) : attributes;
  }

  /** A whole text `@x@` is the param's value; elsewhere a param counts only in braces. */
  text(written: string, at: Node): string {
    let done = '';
    let rest = written;
    while (hasParamMark(rest) && !rest.startsWith('@')) {
      const open = rest.indexOf('{');
      const close = rest.indexOf('}');
      const innerEnd = open < 0 ? -1 : rest.indexOf('}', open);
      const inner = innerEnd < 0 ? '' : rest.slice(open + 1, innerEnd);
      if (open < 0) reportInBody(this.#applying, templates.lostText(rest), at);
      const filled = this.text(inner, at);
      this.#applying.budget.spendText(filled.length);
      done += rest.slice(0, Math.max(open, 0)) + (inner !== '' && filled === inner ? `{${inner}}` : filled);
      rest = close < 0 ? '' : rest.slice(close + 1);
    }
    return done + (hasParamMark(rest) ? this.value(rest, at) : rest);
  }

  /** A param's text argument, else its default, else its own name, which means that it is unset. */
  value(param: string, at: Node): string {
    const argument = this.#applying.args.get(param);
    if (typeof argument === 'string' && argument !== param) return argument;
    return this.#defaults?.get(param) ?? this.#workOutDefault(param, at);
  }

  /** Whether an `if` or `unless` keeps its children. */
  keeps(conditional: Node): boolean {
    const param = attribute(conditional, 'name') ?? '';
    const value = this.value(param, conditional);
    const isIf = conditional.kind === 'if';
    const operator = CONDITION_TESTS.find((candidate) => attribute(conditional, candidate) !== undefined);
    if (!operator) return (value !== param) === isIf;

    const operand = this.text(attribute(conditional, operator) ?? '', conditional);
    if (operator === 'eq') return (value === operand) === isIf;
    // Both `if` and `unless` keep their children when the affix is absent. Existing libraries depend on it.
    if (operator === 'prefix') return !value.startsWith(operand);
    if (operator === 'suffix') return !value.endsWith(operand);

    const order = compareByCodePoint(value, operand);
    const numericOrder = (readDouble(value) ?? Number.NaN) - (readDouble(operand) ?? Number.NaN);
    if (!Number.isNaN(numericOrder) && Math.sign(numericOrder) !== Math.sign(order)) {
      reportInBody(this.#applying, templates.textOrder(value, operand), conditional);
    }
    return { gt: order > 0, gte: order >= 0, lt: order < 0, lte: order <= 0 }[operator] === isIf;
  }

  #workOutDefault(param: string, at: Node): string {
    // Most defaults are a fixed text, and most params have none.
    const fixed = this.#scope.length === 1 ? this.#applying.template.fixedDefaults.get(param) : undefined;
    if (fixed !== undefined) return fixed;
    let value: string | undefined;
    for (const template of this.#scope) {
      for (const declaration of template.params.get(param) ?? []) {
        if (declaration.children.length === 0) continue;
        if (value === undefined && !this.#begin(param, declaration)) return '';
        if (!this.#applying.template.params.has(param)) reportInBody(this.#applying, templates.earlyDefault(param), at);
        this.#depth++;
        value = (value ?? '') + joinParts(declaration.children, this.#applying, (text) => this.text(text, declaration));
        this.#depth--;
      }
    }
    if (value !== undefined) this.#defaults?.set(param, value);
    return value ?? param;
  }

  #begin(param: string, declaration: Node): boolean {
    this.#defaults ??= new Map();
    const isCircular = this.#defaults.has(param) || this.#depth > LIMITS.nesting;
    if (isCircular) reportInBody(this.#applying, templates.circularDefault(param), declaration);
    else this.#defaults.set(param, undefined);
    return !isCircular;
  }
}

function hasParamMark(text: string): boolean {
  const at = text.indexOf('@');
  return at >= 0 && at < text.length - 1;
}
