// An E/E component as text: its ratings, housings and pins, and how each pin behaves.
import type { Component } from '../harness/parts/components';
import { present } from '../lists';
import type * as V from '../model/classes.generated';
import { fieldTexts } from '../model/value-text';
import { ofClass, type Vec } from '../model/vec';
import {
  block,
  describedAs,
  indented,
  inWords,
  joined,
  kindWords,
  line,
  link,
  links,
  onlyWith,
  type OutlineBlock,
  type OutlineLine,
} from './outline';

/** The component's kind and rated current, such as "Fuse 15 A". */
export function ratingOf(component: Component): string {
  return [kindWords(component), ...fieldTexts(component, 'IMax'), ...fieldTexts(component, 'IMaxTotal')].join(' ');
}

function levelLines(level: Vec<V.PinCurrentInformation> | Vec<V.PinVoltageInformation>): OutlineLine[] {
  // The subtree is searched because VEC 1.1.1 has its only timing in a field of another name, "Time".
  const timings = ofClass(level.subtree(), 'PinTiming').flatMap((timing) =>
    line(inWords(timing.text('Type')), fieldTexts(timing, 'Time')),
  );
  const value = [...fieldTexts(level, 'Current'), ...fieldTexts(level, 'Voltage')];
  return [...line(inWords(fieldTexts(level, 'Type')[0]), value), ...indented(timings)];
}

function behaviourName(behaviour: Vec<V.PinComponentBehavior>): string {
  const type = behaviour.text('PinType');
  if (!type) return behaviour.text('Identification') ?? 'Behaviour';
  return type === 'Optical' ? type : `${inWords(type)} load`;
}

function behaviourLines(behaviour: Vec<V.PinComponentBehavior>): OutlineLine[] {
  const signal = behaviour.ref('Signal');
  return [
    ...line(
      undefined,
      link(behaviour, behaviourName(behaviour)),
      signal && ['signal ', link(signal, signal.text('SignalName'))],
      inWords(behaviour.text('SignalDirection')),
      inWords(behaviour.text('ApplianceType')),
      describedAs(behaviour),
      onlyWith(behaviour),
    ),
    ...indented([
      ...[...behaviour.children('CurrentInformation'), ...behaviour.children('VoltageInformation')].flatMap(levelLines),
      ...behaviour
        .children('OpticalInformation')
        .flatMap((each) => [
          ...line('Frequency', fieldTexts(each, 'Frequency')),
          ...line('Attenuation', fieldTexts(each, 'Attenuation')),
        ]),
    ]),
  ];
}

function pinLines(pin: Vec<V.PinComponent>): OutlineLine[] {
  const [cavity, terminal] = [pin.ref('ReferencedCavity'), pin.ref('PinSpecification')];
  const slot = cavity?.closest('AbstractSlot')?.text('SlotNumber');
  const currents = (terminal?.children('CurrentInformation') ?? []).flatMap((each) => fieldTexts(each, 'CurrentRange'));
  return [
    ...line(
      undefined,
      link(pin, `Pin ${pin.name}`),
      inWords(pin.text('PinComponentType')),
      cavity && joined([slot && `slot ${slot}`, `cavity ${cavity.text('CavityNumber') ?? cavity.id}`]),
      terminal && ['terminal ', link(terminal), currents.length > 0 && ` (${currents.join(', ')})`],
      describedAs(pin),
    ),
    ...indented(pin.children('Behaviour').flatMap(behaviourLines)),
  ];
}

/** VEC 1.1 states which housings go together. */
function compatibilityLines(housing: Vec<V.ConnectorHousingSpecification> | undefined): OutlineLine[] {
  return (housing?.usedBy('CompatibilityStatement', 'ConnectorHousingSpecification') ?? []).flatMap((statement) =>
    line(
      statement.flag('HasCompatibility') ? 'Fits' : 'Does not fit',
      links(statement.refs('ConnectorHousingSpecification').filter((each) => each !== housing)),
    ),
  );
}

function housingBlock(housing: Vec<V.HousingComponent>, only?: Vec<V.PinComponent>): OutlineBlock[] {
  const connector = housing.ref('HousingSpecification');
  const pins = only ? [only] : housing.children('PinComponent');
  return block(
    `Housing ${housing.name}`,
    line('Description', describedAs(housing)),
    line('Connector', links([connector])),
    line('Takes', joined(housing.texts('CompatibleTypes').map(inWords))),
    compatibilityLines(connector),
    pins.length > 0 ? pins.flatMap(pinLines) : line(undefined, 'No pins.'),
  );
}

export function ratingBlocks(component: Component): OutlineBlock[] {
  const fuses = component.as('MultiFuseSpecification')?.children('FuseComponents') ?? [];
  const types = ['FuseType', 'RelaisType'].flatMap((field) => fieldTexts(component, field));
  return block(
    'Component',
    line('Kind', link(component, ratingOf(component)), joined(types)),
    line('Rated voltage', fieldTexts(component, 'VoltageRating')),
    component
      .children('PowerConsumption')
      .flatMap((each) => line('Power', fieldTexts(each, 'Value'), inWords(each.text('Type')))),
    fuses.flatMap((fuse) =>
      line(link(fuse), present([fuse.ref('FuseSpecification')]).map(ratingOf), links(fuse.refs('ConnectedPins'))),
    ),
  );
}

/**
 * Describes only the housing or pin that `element` is, lies in or refers to. For any other element, describes all
 * housings.
 */
export function housingBlocks(component: Component, element: Vec<unknown>): OutlineBlock[] {
  const pin = element.closest('PinComponent') ?? element.closest('PinComponentReference')?.ref('PinComponent');
  const housing =
    (pin ?? element).closest('HousingComponent') ??
    element.closest('HousingComponentReference')?.ref('HousingComponent');
  return (housing ? [housing] : component.children('HousingComponent')).flatMap((each) => housingBlock(each, pin));
}
