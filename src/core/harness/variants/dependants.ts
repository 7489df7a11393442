// Parts that are only there for others: a splice, terminal or seal for its wires, a plug for its connector, and an
// accessory for its part.
import { isMadeByVecLoom } from '../../document/fragments';
import { present, unique } from '../../lists';
import { ofClass, type Vec } from '../../model/vec';
import { kindOf, partOf, roleOf, type Part } from '../parts/parts';
import { partsAt, wireEndsIn, wireEndsOf, type WireEnd } from '../wires/wires';
import { membershipAt, membershipOf, type Membership } from './memberships';
import { assembliesOf } from './structures';

export const ownEndsOf = (part: Part): WireEnd[] =>
  (roleOf(part, 'WireRole')?.children('WireElementReference') ?? []).flatMap(wireEndsOf);

/** The connector, terminal or splice that the end is in, and the seals and accessories on it. */
export function partsServing(end: WireEnd): Part[] {
  const mountings = end.usedBy('WireMounting', 'ReferencedWireEnd');
  const roles = mountings.flatMap((each) => [...each.refs('MountedCavitySeal'), ...each.refs('WireEndAccessory')]);
  return unique([...partsAt(end), ...present(roles.map(partOf))]);
}

function endsServedBy(part: Part): WireEnd[] {
  const mountings = part
    .children('Role')
    .flatMap((role) => [
      ...role.usedBy('WireMounting', 'MountedCavitySeal'),
      ...role.usedBy('WireMounting', 'WireEndAccessory'),
    ]);
  return unique([...wireEndsIn(part), ...mountings.flatMap((each) => each.refs('ReferencedWireEnd'))]);
}

/** The membership of each wire end that the part serves or, if there is none, of each part that it belongs to. */
export function servedBy(part: Part): Map<Vec<unknown>, Membership> {
  const ends = endsServedBy(part);
  if (ends.length > 0) return new Map(ends.map((end) => [end, membershipAt(end)]));
  const plugged = present((roleOf(part, 'CavityPlugRole')?.refs('PluggedCavityRef') ?? []).map(partOf));
  const owners = [...plugged, ...ofClass(part.refs('ReferenceElement'), 'OccurrenceOrUsage')];
  return new Map(owners.map((owner) => [owner, membershipOf(owner)]));
}

export const isHousing = (part: Part): boolean => ['connector', 'component'].includes(kindOf(part));

/**
 * Whether edits keep the part's modules in step with what it serves. A bought assembly comes whole, and which module
 * brings a connector of another tool is its designer's decision.
 */
export const followsServed = (part: Part): boolean =>
  assembliesOf(part).length === 0 && kindOf(part) !== 'wire' && (!isHousing(part) || isMadeByVecLoom(part));

/** The parts that are there for this one. */
export function dependantsOf(part: Part): Part[] {
  const cavities = isHousing(part) ? ofClass(part.subtree(), 'CavityReference') : [];
  const plugs = cavities.flatMap((cavity) => cavity.usedBy('CavityPlugRole', 'PluggedCavityRef'));
  return unique([
    ...ownEndsOf(part).flatMap(partsServing),
    ...present(plugs.map(partOf)),
    ...part.usedBy('OccurrenceOrUsage', 'ReferenceElement'),
  ]);
}
