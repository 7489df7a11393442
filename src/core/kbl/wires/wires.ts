// A wire's occurrence: its ends, its lengths and what its connections say.
import { draft, type Draft } from '../../document/draft';
import { groupBy, present } from '../../lists';
import type * as V from '../../model/classes.generated';
import { STANDARD_LENGTH_TYPES } from '../../model/length-types';
import { parseNumber } from '../../model/numbers';
import { idOf, refTo, type Conversion } from '../conversion';
import { textMeans } from '../free-text';
import type { Kbl } from '../source/source';
import { descriptionsOf, externalDocuments, instructionProperties, measure, propertiesOf, property } from '../values';
import { SIGNAL_FIELDS, signalIds } from './signals';

export { signalDrafts } from './signals';
export { groupingsOf } from './wire-groups';
export { describeWire } from './wire-parts';

/** Some tools put both ends of a connection at one position. They are the wire's two ends, in the order given. */
function positionOf(extremity: Kbl): number | undefined {
  const ends = extremity.parent!.children('Extremities');
  const positions = ends.map((each) => parseNumber(each.peek('Position_on_wire')));
  const index = ends.indexOf(extremity);
  return ends.length === 2 && positions[0] === positions[1] ? index : positions[index];
}

/**
 * Groups the extremities into wire ends. Extremities of different connections at the same position are one end, which
 * variants connect to different places.
 */
function endsOf(c: Conversion, wire: Kbl): Kbl[][] {
  const keyOf = (extremity: Kbl): string => {
    const same = extremity
      .parent!.children('Extremities')
      .filter((other) => positionOf(other) === positionOf(extremity));
    if (same.length > 1) c.noteOn(wire.peek('Wire_number'), 'A wire has two ends at the same position on it');
    return `${positionOf(extremity)} ${same.indexOf(extremity)}`;
  };
  const extremities = c.referrers(wire, 'Wire').flatMap((connection) => connection.children('Extremities'));
  return [...groupBy(extremities, keyOf).values()];
}

export function wireEndId(c: Conversion, extremity: Kbl): string | undefined {
  const wire = extremity.parent?.peekRef('Wire');
  return refTo('WireEnd', wire && c.cached(endsOf, wire).find((end) => end.includes(extremity))?.[0]);
}

/**
 * The instructions of a core or a connection that become custom properties. In VEC only an occurrence has instructions,
 * so any that are classified as instructions go to the wire's occurrence.
 */
function unclassifiedInstructions(owner: Kbl): Draft<V.CustomProperty>[] {
  const isProperty = (each: Kbl): boolean =>
    (each.peek('Classification') ?? 'custom property') === 'custom property' && !each.child('External_reference');
  return instructionProperties(owner.children('Installation_information').filter(isProperty));
}

export function coresAndConnectionsOf(c: Conversion, occurrence: Kbl): Kbl[] {
  if (occurrence.tag !== 'General_wire_occurrence') return [];
  const cores = occurrence.children('Core_occurrence');
  return [...cores, ...[occurrence, ...cores].flatMap((wire) => c.referrers(wire, 'Wire'))];
}

function referenceOf(
  c: Conversion,
  wire: Kbl,
  Identification: string | undefined,
  element: Kbl | undefined,
): Draft<V.WireElementReference> {
  const connections = c.referrers(wire, 'Wire');
  const signals = connections.map((connection) => c.cached(signalIds, connection.parent!).get(connection));
  const [Signal] = present(signals);
  if (signals.some((other) => other && other !== Signal))
    c.noteOn(Identification, 'A wire has one signal in VEC, so its further signals are custom properties');
  const fromConnections = connections.flatMap((connection, i) => {
    // Reading the reference marks it as carried.
    connection.ref('Wire');
    const texts = descriptionsOf(c, connection).flatMap(({ values }) =>
      property('Connection.Description', values.Value as string),
    );
    const signal = Signal && signals[i] === Signal ? [] : SIGNAL_FIELDS;
    return [
      ...property('Connection', connection.text('Id')),
      ...texts,
      ...unclassifiedInstructions(connection),
      ...propertiesOf(connection, ...signal),
    ];
  });
  const isCore = wire.tag === 'Core_occurrence';
  const values = {
    Identification,
    Unconnected: wire.flag('Unconnected'),
    ReferencedWireElement: refTo('WireElement', element),
    Signal,
    ReferencedExternalDocuments: connections.flatMap(externalDocuments),
    WireEnd: c.cached(endsOf, wire).map((same) => {
      const [stated] = same.map((extremity) => extremity.number('Position_on_wire'));
      const PositionOnWire = positionOf(same[0]!);
      if (stated !== PositionOnWire)
        c.noteOn(Identification, 'Two ends at the same position on a wire were read as its start and its end');
      return draft(
        'WireEnd',
        { PositionOnWire, CustomProperty: same.flatMap((each) => propertiesOf(each)) },
        c.carry('WireEnd', same[0]!),
      );
    }),
    WireLength: wire.children('Length_information').flatMap((length) => {
      const stated = length.text('Length_type');
      // A supplement of 0 says that there is none, which VEC says by having no entry.
      if (textMeans(stated, 'supplement') && parseNumber(length.child('Length_value')?.peek('Value_component')) === 0) {
        length.markAllCarried();
        return [];
      }
      const LengthType = STANDARD_LENGTH_TYPES.find((type) => type.toLowerCase() === stated?.toLowerCase()) ?? stated;
      return draft(
        'WireLength',
        { LengthType, LengthValue: measure(length.child('Length_value')) },
        c.carry('WireLength', length),
      );
    }),
    CustomProperty: [...fromConnections, ...(isCore ? unclassifiedInstructions(wire) : [])],
  };
  return draft('WireElementReference', values, c.carry('WireElementReference', wire));
}

export function wireRole(c: Conversion, occurrence: Kbl, part: Kbl, name: string): Draft<V.Role> {
  const cores = occurrence
    .children('Core_occurrence')
    .map((core) => referenceOf(c, core, core.text('Wire_number'), core.ref('Part')));
  const WireElementReference = [referenceOf(c, occurrence, name, part), ...cores];
  return draft('WireRole', { WireSpecification: idOf('WireSpecification', part), WireElementReference });
}
