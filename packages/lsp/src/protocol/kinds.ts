// The icons of our kinds. All are from the protocol's first version, which every client knows.
import type { DefinitionKind } from '@tame/compiler';
import { CompletionItemKind as Completion, SymbolKind } from 'vscode-languageserver';
import type { Suggestion } from '../features/completion/suggestion.ts';

const KINDS: Record<DefinitionKind, readonly [SymbolKind, Completion]> = {
  param: [SymbolKind.Property, Completion.Property],
  constant: [SymbolKind.Constant, Completion.Value],
  item: [SymbolKind.Constant, Completion.Value],
  table: [SymbolKind.Array, Completion.Module],
  column: [SymbolKind.Field, Completion.Field],
  type: [SymbolKind.Enum, Completion.Enum],
  rate: [SymbolKind.Variable, Completion.Variable],
  generator: [SymbolKind.Array, Completion.Variable],
  class: [SymbolKind.Class, Completion.Class],
  'class-value': [SymbolKind.Boolean, Completion.Variable],
  function: [SymbolKind.Function, Completion.Function],
  template: [SymbolKind.Constructor, Completion.Constructor],
  local: [SymbolKind.Variable, Completion.Variable],
  'template-param': [SymbolKind.Variable, Completion.Variable],
  'input-entry': [SymbolKind.Field, Completion.Field],
  'return-entry': [SymbolKind.Field, Completion.Field],
};

const OF_MARKUP = {
  element: Completion.Keyword,
  attribute: Completion.Property,
  word: Completion.Value,
  package: Completion.File,
};

export function symbolKindOf(kind: DefinitionKind | 'section'): SymbolKind {
  return kind === 'section' ? SymbolKind.Namespace : KINDS[kind][0];
}

export function completionKindOf(kind: Suggestion['kind']): Completion {
  return kind in KINDS ? KINDS[kind as DefinitionKind][1] : OF_MARKUP[kind as keyof typeof OF_MARKUP];
}
