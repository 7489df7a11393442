// What sits in the slots of a component box, and where a component itself sits.
import { componentFor } from '../harness/parts/components';
import { partOf, partVersionOf, roleOf, type Part } from '../harness/parts/parts';
import { groupBy, present, unique } from '../lists';
import type * as V from '../model/classes.generated';
import type { Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { ratingOf } from './components';
import { block, indented, line, link, links, onlyWith, type Block, type Line } from './outline';

type Role = Vec<V.EEComponentRole>;

/** The two sides of a coupling or a mating. */
const SIDES = /^(First|Second)(Connector|Slot|TerminalRole)$/;
/** How VEC 1.1.1, which has no couplings, mounts a component. */
const MOUNTINGS = ['MountingHousing', 'MountingSlot', 'MountingCavity'] as const;

interface Meeting {
  own: Vec<unknown>;
  other: Vec<unknown>;
  joint?: Vec<V.ConfigurableElement>;
}

function meetingsAt(place: Vec<unknown>): Meeting[] {
  return place.subtree().flatMap((own) =>
    own.uses().flatMap(({ owner, field }): Meeting[] => {
      if (MOUNTINGS.some((each) => each === field)) return [{ own, other: owner }];
      const [, side, what] = SIDES.exec(field) ?? [];
      const ids = side ? owner.refIds(`${side === 'First' ? 'Second' : 'First'}${what}`) : [];
      return present(ids.map((id) => own.file.byId(id))).map((other) => ({
        own,
        other,
        joint: owner.as('ConfigurableElement'),
      }));
    }),
  );
}

/** The housing, extension slot or pin that an element of a role lies in. */
function placeName(element: Vec<unknown>): string | undefined {
  const housing = element.closest('HousingComponentReference')?.ref('HousingComponent');
  return (housing ?? element.closest('ExtensionSlotReference')?.ref('ExtensionSlot'))?.name;
}

function spotName(element: Vec<unknown>): string | undefined {
  const pin = element.closest('PinComponentReference')?.ref('PinComponent');
  const slot = element.as('AbstractSlotReference')?.ref('ReferencedSlot')?.text('SlotNumber');
  return pin ? `pin ${pin.name}` : slot && `slot ${slot}`;
}

function placeCount(part: Part | undefined): number {
  const component = part && roleOf(part, 'EEComponentRole')?.ref('EEComponentSpecification');
  return component ? component.children('HousingComponent').length + component.children('ExtensionSlots').length : 0;
}

function occupantLines(workspace: Workspace, meetings: Meeting[]): Line[] {
  const coupled = meetings.filter(({ own }) => !own.is('TerminalRole'));
  // A harness connector is mated terminal by terminal; its coupling says that once.
  const told = meetings.filter(
    ({ other }) => coupled.length === 0 || !!other.closest('EEComponentRole') || !other.is('TerminalRole'),
  );
  return [...groupBy(told, ({ other }) => partOf(other))].flatMap(([part, same]) => {
    if (!part) return [];
    const component = componentFor(workspace, part);
    const spots = unique(present(same.map(({ own }) => spotName(own)))).join(', ');
    const { own, other, joint } = same[0]!;
    const isHost = placeCount(part) > placeCount(partOf(own)) && !!placeName(other);
    return line(
      undefined,
      isHost ? ['sits in ', link(part), `, ${placeName(other)}`] : link(part),
      !isHost && component && ratingOf(component),
      links([partVersionOf(part)]),
      spots && `at ${spots}`,
      onlyWith(part, joint),
    );
  });
}

function placeLines(place: Vec<unknown>, found: Line[]): Line[] {
  const lines = found.length > 0 ? found : line(undefined, 'nothing assigned');
  return lines.map((each, i) => ({ ...each, label: i === 0 ? link(place) : 'and' }));
}

function allowedLines(slot: Vec<V.ExtensionSlot>): Line[] {
  return indented(
    line('Takes', links(unique(slot.refs('AllowedInserts').flatMap((each) => each.refs('AccessoryPart'))))),
  );
}

export function slotBlocks(workspace: Workspace, role: Role): Block[] {
  const component = role.ref('EEComponentSpecification');
  const housings = groupBy(role.children('HousingComponentRef'), (each) => each.ref('HousingComponent'));
  const extensions = groupBy(role.children('ExtensionSlotRef'), (each) => each.ref('ExtensionSlot'));
  const hosts = [
    ...role.usedBy('ExtensionSlotReference', 'UsedInserts'),
    ...MOUNTINGS.flatMap((field) => role.refs(field)),
  ];
  return block(
    'Slots',
    hosts.flatMap((host) => line('Sits in', links([partOf(host)]), placeName(host))),
    unique(present([...(component?.children('HousingComponent') ?? []), ...housings.keys()])).flatMap((housing) => {
      const found = occupantLines(workspace, (housings.get(housing) ?? []).flatMap(meetingsAt));
      return found.length === 0 && hosts.length > 0 && placeCount(partOf(role)) === 1 ? [] : placeLines(housing, found);
    }),
    (component?.children('ExtensionSlots') ?? []).flatMap((slot) => {
      const inserts = (extensions.get(slot) ?? []).flatMap((own) =>
        own.refs('UsedInserts').map((other) => ({ own, other })),
      );
      return [...placeLines(slot, occupantLines(workspace, inserts)), ...allowedLines(slot)];
    }),
  );
}
