import { draft, type Draft } from '../../document/draft';
import { present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { roundOff } from '../../model/units';
import { idOf, type Conversion } from '../conversion';
import type { Kbl } from '../source/source';
import { segmentIds } from '../topology/topology';
import {
  aliasesOf,
  externalDocuments,
  MILLIMETRE,
  millimetresOf,
  mmPerUnit,
  propertiesOf,
  property,
  range,
} from '../values';
import { endsOfDimension } from './dimension-ends';
import type { Placer } from './placer';
import { locationAt } from './positions';

/** In VEC the bounds are in the unit of their value, which is `mmPer` millimetres. A missing limit counts as 0. */
function toleranceOf(tolerance: Kbl | undefined, mmPer = 1): Draft<V.Tolerance> | undefined {
  const [LowerBoundary, UpperBoundary] = ['Lower_limit', 'Upper_limit'].map((field) =>
    roundOff((millimetresOf(tolerance?.markCarried().child(field)) ?? 0) / mmPer, 12),
  );
  return tolerance && draft('Tolerance', { LowerBoundary, UpperBoundary });
}

export function dimensionsOf(c: Conversion, placer: Placer): Draft<V.Dimension>[] {
  return c.root.children('Dimension_specification').map((dimension, i) => {
    const readEnd = (field: string) => {
      const end = dimension.ref(field);
      const defined =
        end?.tag === 'Node'
          ? locationAt({ node: end }, { Identification: field }, idOf('Location', dimension, field))
          : undefined;
      return {
        defined,
        anchors: !end ? [] : defined ? [{ id: defined.id!, position: { node: end } }] : placer.anchorsOf(end),
      };
    };
    const [origin, target] = [readEnd('Origin'), readEnd('Target')];
    const Identification = dimension.text('Id') ?? `Dimension-${i + 1}`;
    const [path, mm] = [dimension.refs('Segments'), millimetresOf(dimension.child('Dimension_value'))];
    const [from, to] = endsOfDimension(c, Identification, [origin.anchors, target.anchors], path, mm);
    dimension.markAsText('Alias_id');
    const aliases = aliasesOf(c, dimension).flatMap(({ values }) =>
      property('Alias_id', values.IdentificationValue as string),
    );
    const values = {
      Identification,
      ValueComponent: mm,
      UnitComponent: MILLIMETRE,
      ReferenceAnchor: from && placer.refer(from),
      DimensionAnchor: to && placer.refer(to),
      DefinedLocations: present([origin.defined, target.defined]),
      Path: path.length > 0 ? draft('Path', { Segment: segmentIds(path) }) : undefined,
      Tolerance: toleranceOf(dimension.child('Tolerance_indication')),
      CustomProperty: [...aliases, ...propertiesOf(dimension)],
    };
    return draft('Dimension', values, c.carry('Dimension', dimension));
  });
}

/** The range for a default dimension that states none. It is longer than any harness. */
const ANY_LENGTH = { UnitComponent: MILLIMETRE, Minimum: 0, Maximum: 1e6 };

export function defaultDimensionsOf(c: Conversion): Draft<V.Specification>[] {
  const DefaultDimension = c.root.children('Default_dimension_specification').map((each) => {
    const stated = each.child('Dimension_value_range');
    const values = {
      DimensionValueRange: range(stated) ?? draft('ValueRange', ANY_LENGTH),
      DimensionType: each.text('Tolerance_type'),
      ToleranceIndication: toleranceOf(
        each.child('Tolerance_indication'),
        mmPerUnit(stated?.peekRef('Unit_component')),
      ),
      ReferencedExternalDocuments: externalDocuments(each),
    };
    return draft('DefaultDimension', values, c.carry('DefaultDimension', each));
  });
  return DefaultDimension.length > 0
    ? [draft('DefaultDimensionSpecification', { Identification: 'DEFAULT-DIMENSIONS', DefaultDimension })]
    : [];
}
