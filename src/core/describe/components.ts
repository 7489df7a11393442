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
  type Block,
  type Line,
} from './outline';

/** Such as "Fuse 15 A". */
export function ratingOf(component: Component): string {
  return [kindWords(component), ...fieldTexts(component, 'IMax'), ...fieldTexts(component, 'IMaxTotal')].join(' ');
}

function levelLines(level: Vec<V.PinCurrentInformation> | Vec<V.PinVoltageInformation>): Line[] {
  // VEC 1.1.1 calls the one timing "Time".
  const timings = ofClass(level.subtree(), 'PinTiming').flatMap((timing) =>
    line(inWords(timing.text('Type')), fieldTexts(timing, 'Time')),
  );
  const value = [...fieldTexts(level, 'Current'), ...fieldTexts(level, 'Voltage')];
  return [...line(inWords(fieldTexts(level, 'Type')[0]), value), ...indented(timings)];
}

function behaviourLines(behaviour: Vec<V.PinComponentBehavior>): Line[] {
  const [signal, type] = [behaviour.ref('Signal'), behaviour.text('PinType')];
  return [
    ...line(
      undefined,
      link(
        behaviour,
        type
          ? type === 'Optical'
            ? type
            : `${inWords(type)} load`
          : (behaviour.text('Identification') ?? 'Behaviour'),
      ),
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

function pinLines(pin: Vec<V.PinComponent>): Line[] {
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
function compatibilityLines(housing: Vec<V.ConnectorHousingSpecification> | undefined): Line[] {
  return (housing?.usedBy('CompatibilityStatement', 'ConnectorHousingSpecification') ?? []).flatMap((statement) =>
    line(
      statement.flag('HasCompatibility') ? 'Fits' : 'Does not fit',
      links(statement.refs('ConnectorHousingSpecification').filter((each) => each !== housing)),
    ),
  );
}

function housingBlock(housing: Vec<V.HousingComponent>, only?: Vec<V.PinComponent>): Block[] {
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

export function ratingBlocks(component: Component): Block[] {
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

/** Only the housing or the pin that `element` is, lies in or stands for. */
export function housingBlocks(component: Component, element: Vec<unknown>): Block[] {
  const pin = element.closest('PinComponent') ?? element.closest('PinComponentReference')?.ref('PinComponent');
  const housing =
    (pin ?? element).closest('HousingComponent') ??
    element.closest('HousingComponentReference')?.ref('HousingComponent');
  return (housing ? [housing] : component.children('HousingComponent')).flatMap((each) => housingBlock(each, pin));
}
