import { grammar } from '../diagnostics/catalogue/grammar.ts';
import { templates } from '../diagnostics/catalogue/templates.ts';
import { Sink } from '../diagnostics/sink.ts';
import { templateOfShorthand } from '../nir/names.ts';
import { Node } from '../nir/node.ts';
import { declareAll } from '../symbols/declare.ts';
import type { Imports } from '../symbols/imports.ts';
import type { PackageId, Sym } from '../symbols/symbol.ts';
import { uniqueId } from '../symbols/unique.ts';
import { symbolName, unknownName } from '../symbols/unknown.ts';
import type { Caches } from '../util/caches.ts';
import { getOrCreate } from '../util/collections.ts';
import { attribute } from '../xir/element.ts';
import { Waiting } from './application.ts';
import { Budget, OverLimit } from './budget.ts';
import { defineColumnType, isColumnType } from './column-type.ts';
import { OrderDoubts } from './doubt.ts';
import { finish, invalid } from './flatten.ts';
import { readsSymbols, unrollInline } from './inline.ts';
import { instantiate } from './instance.ts';
import { TemplateRegistry } from './registry.ts';
import { surveyWorkload, type Workload } from './survey.ts';
import { type Arguments, appliedName, argumentsOf, type Template, templateOf } from './template.ts';
import type { Slot } from './tree.ts';
import { VisibleSymbols } from './visible.ts';
import { OPENING, Worklist } from './worklist.ts';

export interface Expanded {
  /** The package with no application, sequence, section or keyword left outside its templates. */
  readonly root: Node;
  /** Its symbols in document order, and again in the order in which templates list them. */
  readonly symbols: readonly Sym[];
  readonly inSymbolOrder: readonly Sym[];
  /** The classifications of which no template made any part. */
  readonly writtenOut: ReadonlySet<Node>;
  readonly workload: Workload;
  /** Set if a sequence holds a terminating class. */
  readonly doubts?: OrderDoubts | undefined;
}

/** Expands a package's templates. There is no result if that passes a limit, which is reported. */
export function expand(
  root: Node,
  owner: PackageId,
  imports: Imports,
  caches: Caches,
  sink: Sink,
): Expanded | undefined {
  return new Expansion(root, owner, imports, caches, sink).run();
}

const AS_RATE_EACH = { template: templateOfShorthand('rate-each') };
const AS_YIELD = { template: templateOfShorthand('yield') };

/** A change to the tree. A sweep makes its changes only once every item has seen the tree as it was. */
interface Change {
  readonly slot: Slot;
  readonly make: () => void;
}

/** Schedules the work in rounds of sweeps. The order shows through symbol lookups and metadata. */
class Expansion {
  readonly #owner: PackageId;
  readonly #imports: Imports;
  readonly #caches: Caches;
  readonly #sink: Sink;
  readonly #budget = new Budget();
  readonly #symbols: VisibleSymbols;
  readonly #registry: TemplateRegistry;
  readonly #workload: Workload;
  readonly #tree: Worklist;
  /** Applications by the name of the symbol that they lack. */
  readonly #waiting = new Map<string, { slot: Slot; lack: Waiting }[]>();
  /** Items that the opening leaves for the second round. */
  #postponed: Slot[] = [];
  /** The item being worked on, to blame if a limit is passed. */
  #current: Slot;
  #uniqueIds = 0;

  constructor(root: Node, owner: PackageId, imports: Imports, caches: Caches, sink: Sink) {
    this.#owner = owner;
    this.#imports = imports;
    this.#caches = caches;
    this.#sink = sink;
    this.#symbols = new VisibleSymbols(imports, owner);
    this.#registry = new TemplateRegistry(imports, (name) => this.#wake(name));
    this.#tree = new Worklist(root, this.#budget);
    this.#current = this.#tree.root;
    this.#registry.scan(root);
    this.#workload = surveyWorkload(root, this.#registry);
  }

  run(): Expanded | undefined {
    try {
      do while (this.#sweep());
      while (this.#startRound());
    } catch (thrown) {
      if (!(thrown instanceof OverLimit)) throw thrown;
      const { node, call } = this.#current;
      this.#sink.report(thrown.describe(call?.template.name ?? (appliedName(node) || node.tag)), node);
      return undefined;
    }
    const { root, writtenOut, inSequences } = finish(this.#tree.root, this.#sink);
    const symbols = declareAll(root.children, this.#owner);
    return {
      root,
      symbols,
      inSymbolOrder: this.#symbols.settle(symbols, this.#sink),
      writtenOut,
      workload: this.#workload,
      doubts:
        inSequences.size > 0 ? new OrderDoubts(this.#tree.root.node, this.#owner, symbols, inSequences) : undefined,
    };
  }

  /** Takes all ready items. Returns whether the round goes on. */
  #sweep(): boolean {
    const tree = this.#tree;
    const items = tree.ready;
    tree.ready = [];
    const changes: Change[] = [];
    let endsOpening = false;

    for (const slot of items) {
      this.#current = slot;
      const { node } = slot;
      if (node.kind === 'rate-each' || node.kind === 'yield') this.#rewrite(slot);
      else if (tree.round === OPENING && this.#waitsForSecondRound(slot)) {
        this.#postponed.push(slot);
        endsOpening ||= node.kind !== 'inline-template';
      } else {
        const make = node.kind === 'inline-template' && !slot.call ? this.#unroll(slot) : this.#apply(slot);
        if (make) changes.push({ slot, make });
      }
    }
    for (const { slot, make } of changes) {
      this.#current = slot;
      make();
    }
    tree.endStep();
    return changes.length > 0 && !endsOpening;
  }

  /** Ends a round. Returns whether there is work for another. */
  #startRound(): boolean {
    const tree = this.#tree;
    if (tree.unfinished === 0) return false;
    const isAfterOpening = tree.round === OPENING;
    const revealed = declareAll(tree.newContent(), this.#owner);
    this.#symbols.reveal(revealed);
    tree.ready = [...this.#postponed, ...tree.ready];
    this.#postponed = [];
    tree.nextRound();
    for (const name of isAfterOpening ? [...this.#waiting.keys()] : revealed.map((symbol) => symbol.name))
      this.#wake(name);
    if (tree.ready.length === 0 && !tree.canAdvance) this.#giveUpWaiting();
    return true;
  }

  #waitsForSecondRound({ node, call }: Slot): boolean {
    if (node.kind === 'inline-template') return !call && readsSymbols(node);
    return node.kind === 'shorthand' || !this.#registry.findOwn(appliedName(node));
  }

  /** `rate-each` and `yield` are the base package's templates of those names. */
  #rewrite(slot: Slot): void {
    const { node } = slot;
    const missing =
      node.kind === 'rate-each' ? ['class', 'index'].filter((name) => attribute(node, name) === undefined) : [];
    for (const name of missing) {
      this.#sink.report(
        grammar.missingAttribute(name, node.tag, attribute(node, 'generates') ?? attribute(node, 'yields')),
        node,
      );
    }
    if (node.kind === 'rate-each' && !attribute(node, 'generates') && !attribute(node, 'yields')) {
      this.#sink.report(templates.unnamedRateEach(), node);
    }
    const detail = node.kind === 'yield' ? AS_YIELD : AS_RATE_EACH;
    slot.node = new Node('shorthand', node.tag, node.attributes, node.children, node, node.origin, detail);
    if (missing.length > 0) this.#tree.replace(slot, [invalid(node)]);
    else this.#tree.ready.push(slot);
  }

  #unroll(slot: Slot): Change['make'] {
    const { template, applications } = unrollInline(slot.node, this.#symbols);
    return () => this.#tree.unroll(slot, template, applications);
  }

  #apply(slot: Slot): Change['make'] | undefined {
    const { node, call } = slot;
    const sink = new Sink();
    if (call) return this.#instantiate(slot, call.template, call.args, sink);

    const name = appliedName(node);
    const found = this.#registry.findOwn(name) ?? this.#registry.findImported(name);
    if (!found) return this.#wait(slot, new Waiting('template', name, node));
    const template = this.#caches.resultOf(templateOf, found);
    return this.#instantiate(slot, template, argumentsOf(node, template, sink), sink);
  }

  #instantiate(slot: Slot, template: Template, args: Arguments, sink: Sink): Change['make'] | undefined {
    const { node } = slot;
    const origin =
      node.kind === 'apply-template'
        ? new Node(node.kind, template.name, node.attributes, node.children, node, node.origin)
        : node;
    let id: string | undefined;
    const ownId = (): string => {
      id ??= uniqueId(this.#owner, this.#uniqueIds++);
      return id;
    };
    let instance: readonly Node[] = [];
    try {
      const applying = {
        template,
        args,
        slot,
        origin,
        sink,
        symbols: this.#symbols,
        budget: this.#budget,
        uniqueId: ownId,
      };
      if (sink.errorCount === 0) instance = instantiate(applying);
    } catch (thrown) {
      if (!(thrown instanceof Waiting)) throw thrown;
      if (sink.errorCount === 0) return this.#wait(slot, thrown);
    }
    for (const problem of sink.problems) this.#sink.add(problem);
    if (sink.errorCount > 0) instance = [invalid(node)];
    if (instance.some(isColumnType))
      instance = instance.map((made) =>
        isColumnType(made) ? defineColumnType(made, this.#imports, this.#sink) : made,
      );
    if (mayLoseCondition(slot, instance)) this.#sink.report(templates.lostCondition(), node);
    return () => {
      this.#tree.replace(slot, instance);
      for (const made of instance) this.#registry.scan(made);
    };
  }

  #wait(slot: Slot, lack: Waiting): undefined {
    getOrCreate(this.#waiting, symbolName(lack.sought, lack.name), () => []).push({ slot, lack });
  }

  #wake(name: string): void {
    for (const { slot } of this.#waiting.get(name) ?? []) this.#tree.ready.push(slot);
    this.#waiting.delete(name);
  }

  #giveUpWaiting(): void {
    for (const { slot, lack } of [...this.#waiting.values()].flat()) {
      if (!this.#imports.mayHide(lack.name))
        this.#sink.add(unknownName(lack.sought, lack.name, lack.place, this.#symbols));
      this.#tree.replace(slot, [invalid(slot.node)]);
    }
    this.#waiting.clear();
  }
}

/** The reference takes a class's only `any` for the whole class while its other members are still applications. */
function mayLoseCondition({ parent }: Slot, instance: readonly Node[]): boolean {
  const isApplication = ({ kind }: Node): boolean => kind === 'shorthand' || kind === 'apply-template';
  if (parent?.node.kind !== 'classify' || parent.kind !== 'element' || !instance.some(isApplication)) return false;
  const others = parent.node.children.filter((sibling) => !isApplication(sibling));
  return others.length === 1 && others[0]?.kind === 'any';
}
