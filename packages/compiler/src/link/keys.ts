import { isEligibility } from '../asg/classes/eligibility.ts';
import type { Unit } from '../asg/definition.ts';
import type { PackageObject } from '../asg/object.ts';
import { getOrCreate } from '../util/collections.ts';
import { Numbering } from '../util/numbering.ts';

/** A unit with numbers in place of keys. */
export interface NumberedUnit {
  readonly unit: Unit;
  readonly key: number;
  /** Absent until it is first linked. */
  dependencies: readonly number[] | undefined;
}

interface NumberedPackage {
  readonly units: readonly NumberedUnit[];
  /** Its eligibility class and the value of that, which also go by their names. */
  readonly eligibilities: readonly NumberedUnit[];
}

/** Numbers the keys of a package once, so that linking it again looks up no text. */
export class Keys extends Numbering {
  readonly #packages = new WeakMap<PackageObject, NumberedPackage>();

  of(object: PackageObject): NumberedPackage {
    return getOrCreate(this.#packages, object, () => {
      const units = object.units.map((unit) => ({
        unit,
        key: this.numberOf(unit.symbol.key),
        dependencies: undefined,
      }));
      const eligibilities = units.filter(({ unit: { symbol } }) => symbol.key !== symbol.name && isEligibility(symbol));
      return { units, eligibilities };
    });
  }

  dependenciesOf(numbered: NumberedUnit): readonly number[] {
    numbered.dependencies ??= this.numbersOf(numbered.unit.dependencies);
    return numbered.dependencies;
  }
}
