import { draft, type Draft } from '../../src/core/document/draft';
import { emptyVecFile } from '../../src/core/document/new-file';
import { Transaction } from '../../src/core/document/transaction';
import type * as V from '../../src/core/model/classes.generated';
import type { Vec } from '../../src/core/model/vec';
import { COMPANY } from './door';

export const english = (Value: string): Draft<V.LocalizedString> =>
  draft('LocalizedString', { LanguageCode: 'En', Value });

/** A VEC file in the making. */
export class Builder {
  readonly file = emptyVecFile('2.1.0');
  readonly tx = new Transaction();
  readonly millimetre = this.tx.add(
    this.file.root,
    'Unit',
    draft('SIUnit', { SiUnitName: 'Metre', SiPrefix: 'Milli' }),
  );
  readonly squareMillimetre = this.tx.add(
    this.file.root,
    'Unit',
    draft('SIUnit', { Exponent: 2, SiUnitName: 'Metre', SiPrefix: 'Milli' }),
  );

  mm(ValueComponent: number): Draft<V.NumericalValue> {
    return draft('NumericalValue', { UnitComponent: this.millimetre, ValueComponent });
  }

  mm2(ValueComponent: number): Draft<V.NumericalValue> {
    return draft('NumericalValue', { UnitComponent: this.squareMillimetre, ValueComponent });
  }

  /** A part with its document, and a way to add specifications to that. */
  part(PartNumber: string, PrimaryPartType: string, description: string, DocumentType = 'PartMaster') {
    const { tx, file } = this;
    const values = { CompanyName: COMPANY, Description: english(description) };
    const version = tx.add(
      file.root,
      'PartVersion',
      draft('PartVersion', { ...values, PartNumber, PartVersion: 'A', PrimaryPartType }),
    );
    const document = tx.add(
      file.root,
      'DocumentVersion',
      draft('DocumentVersion', {
        ...values,
        DocumentNumber: PartNumber,
        DocumentType,
        DocumentVersion: '1',
        ReferencedPart: version,
      }),
    );
    const specify = <T extends V.Specification>(specification: Draft<T>): Vec<T> =>
      tx.add(document, 'Specification', specification);
    const placeable = (ValidPlacementTypes: string): Vec<V.PlaceableElementSpecification> =>
      specify(
        draft('PlaceableElementSpecification', {
          Identification: 'Placeable',
          DescribedPart: version,
          ValidPlacementTypes,
        }),
      );
    return { version, specify, placeable, own: { Identification: PartNumber, DescribedPart: version } };
  }
}
