import { HOLDS, type Node } from '../nir/node.ts';
import type { TemplateRegistry } from './registry.ts';
import { appliedName } from './template.ts';

/**
 * What a package has written outside its templates. The reference needs more passes for each step up, which shows in
 * the classifications that it hoists.
 */
export type Workload = 'none' | 'rates' | 'applications';

export function surveyWorkload(root: Node, registry: TemplateRegistry): Workload {
  let workload: Workload = 'none';
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === 'shorthand') return 'applications';
    if (node.kind === 'apply-template' && !registry.findOwn(appliedName(node))) return 'applications';
    if (node.kind === 'rate-each' || node.kind === 'yield') workload = 'rates';
    for (const child of node.children) if (child.holds & HOLDS.item) pending.push(child);
  }
  return workload;
}
