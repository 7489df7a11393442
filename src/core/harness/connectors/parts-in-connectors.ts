// Inserts, terminals, seals and plugs go where their connector goes, and need no place of their own.
import { present } from '../../lists';
import { roleOf, type Part } from '../parts/parts';
import { cavityAt } from './cavities';
import { distinctPlaces, placeOfCavity, placesOfContact, type ContactPlace } from './contacts';
import { modularConnectorsOf } from './inserts';

/** The cavities that a seal or a plug sits in. */
export function sealedPlacesOf(part: Part): ContactPlace[] {
  const mountings = roleOf(part, 'CavitySealRole')?.usedBy('WireMounting', 'MountedCavitySeal') ?? [];
  const plugged = roleOf(part, 'CavityPlugRole')?.refs('PluggedCavityRef') ?? [];
  return distinctPlaces([
    ...present(mountings.map((each) => each.closest('ContactPoint'))).flatMap(placesOfContact),
    ...present(plugged.map(cavityAt)).map(placeOfCavity),
  ]);
}

/** Whether the part is an insert, or a terminal, seal or plug in a cavity. */
export function isInConnector(part: Part): boolean {
  const contacts = roleOf(part, 'TerminalRole')?.usedBy('ContactPoint', 'MountedTerminal') ?? [];
  return (
    contacts.some((point) => point.child('CavityMounting')) ||
    modularConnectorsOf(part).length + sealedPlacesOf(part).length > 0
  );
}
