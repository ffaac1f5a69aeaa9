import { grammar } from '../diagnostics/catalogue/grammar.ts';
import { templates } from '../diagnostics/catalogue/templates.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { attribute, atValue } from '../xir/element.ts';
import { CONDITION_TESTS } from './grammar.ts';
import { isCalculation } from './kinds.ts';
import { isParamName } from './names.ts';
import type { Node } from './node.ts';

/** The checks that hold in every template, applied or not. */
export function checkTemplate(template: Node, sink: Sink): void {
  const params = template.children.filter(({ kind }) => kind === 'param');
  for (const param of params) {
    checkParamName(param, sink);
    if (template.kind === 'inline-template' && param.children.length > 0) sink.report(grammar.retiredDefault(), param);
  }
  if (template.kind === 'inline-template' || template.source.isLibrary) return;

  const name = attribute(template, 'name') ?? '';
  const mentioned = new Set<string>();
  for (const child of template.children) {
    for (const node of child.kind === 'param' ? child.children : [child]) collectMentions(node, mentioned);
  }
  for (const param of params) {
    const paramName = attribute(param, 'name') ?? '';
    if (isParamName(paramName) && !mentioned.has(paramName)) {
      sink.report(grammar.unusedParam(paramName, name), atValue(param, 'name'));
    }
  }
  const second = template.children.filter(({ kind }) => isCalculation(kind))[1];
  if (second) sink.report(grammar.severalExpressions(name), second);
}

/** Checks the `name` of a template's `param`, or of a `with-param`. */
export function checkParamName(node: Node, sink: Sink): void {
  const name = attribute(node, 'name');
  if (name === undefined) sink.report(grammar.missingAttribute('name', node.tag, undefined), node);
  else if (!isParamName(name)) sink.report(grammar.paramName(name), atValue(node, 'name'));
}

export function checkConditional(node: Node, sink: Sink): void {
  const name = attribute(node, 'name');
  const operators = CONDITION_TESTS.filter((operator) => attribute(node, operator) !== undefined);
  if (name === undefined) sink.report(grammar.missingAttribute('name', node.tag, undefined), node);
  else if (operators.length > 1) sink.report(templates.twoOperators(name, operators), node);
  else if (node.kind === 'if' && (operators[0] === 'prefix' || operators[0] === 'suffix')) {
    sink.report(templates.invertedAffix(operators[0]), node);
  }
}

function collectMentions(node: Node, mentioned: Set<string>): void {
  for (const text of node.attributes) for (const name of text.match(/@[^@{}]+@/g) ?? []) mentioned.add(name);
  for (const child of node.children) collectMentions(child, mentioned);
}
