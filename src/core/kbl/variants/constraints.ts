// Collects the variant configurations of a conversion, each with the elements that it constrains.
import { draft, type Draft } from '../../document/draft';
import type * as V from '../../model/classes.generated';
import { parseNameList } from '../../model/expressions';
import { idOf, type Conversion } from '../conversion';
import type { Kbl } from '../source/source';
import { propertiesOf, property } from '../values';
import { conditionOf } from './module-conditions';

export class Constraints {
  private readonly variants: Draft<V.VariantConfiguration>[] = [];
  private readonly constraints: Draft<V.ConfigurationConstraint>[] = [];

  constructor(private readonly c: Conversion) {}

  /** Constrains the elements by what the Module_configuration states. */
  addStated(configuration: Kbl, Identification: string | undefined, ConstrainedElements: string[]): void {
    const { c } = this;
    const stated = configuration.text('Logistic_control_information');
    configuration.markFieldCarried('Configuration_type');
    const condition = conditionOf(c, configuration);
    if (!condition) return;
    const { text, isReadable } = condition;
    // The codes of a module, listed with commas, are no Boolean term. VEC has another field for such a text.
    const isCodeList = configuration.parent!.tag === 'Module' && text.includes(',') && !!parseNameList(text);
    if (!isReadable && !isCodeList)
      c.noteOn(text, 'An expression cannot be read, so it is kept as text and follows from no choice of modules');
    const values = {
      Identification,
      [isCodeList ? 'LogisticControlString' : 'LogisticControlExpression']: text,
      ConfigurationType: 'Logistic',
      CustomProperty: [
        ...property('Logistic_control_information', stated === text ? undefined : stated),
        ...propertiesOf(configuration),
      ],
    };
    const variant = draft('VariantConfiguration', values, idOf('VariantConfiguration', configuration));
    this.push(variant, Identification, ConstrainedElements);
  }

  /** Constrains the elements by an expression that follows from the modules' lists. */
  addDerived(LogisticControlExpression: string, ConstrainedElements: string[]): void {
    const Identification = `With ${LogisticControlExpression}`;
    const id = idOf('VariantConfiguration', this.c.harness!, `${this.variants.length + 1}`);
    const values = { Identification, LogisticControlExpression, ConfigurationType: 'Logistic' };
    this.push(draft('VariantConfiguration', values, id), Identification, ConstrainedElements);
  }

  private push(variant: Draft<V.VariantConfiguration>, Identification: string | undefined, elements: string[]): void {
    this.variants.push(variant);
    this.constraints.push(
      draft('ConfigurationConstraint', { Identification, ConfigInfo: variant.id, ConstrainedElements: elements }),
    );
  }

  get specifications(): Draft<V.Specification>[] {
    const [VariantConfiguration, ConfigurationConstraint] = [this.variants, this.constraints];
    if (VariantConfiguration.length === 0) return [];
    return [
      draft('VariantConfigurationSpecification', { Identification: 'VARIANTS', VariantConfiguration }),
      draft('ConfigurationConstraintSpecification', { Identification: 'CONSTRAINTS', ConfigurationConstraint }),
    ];
  }
}
