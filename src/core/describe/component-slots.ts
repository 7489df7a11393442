// What sits in the slots of a component box, and where a component itself sits.
import { componentFor } from '../harness/parts/components';
import { partOf, partVersionOf, roleOf, type Part } from '../harness/parts/parts';
import { groupBy, present, unique } from '../lists';
import type * as V from '../model/classes.generated';
import type { Vec } from '../model/vec';
import type { Workspace } from '../package/workspace';
import { ratingOf } from './components';
import { block, indented, line, link, links, onlyWith, type OutlineBlock, type OutlineLine } from './outline';

type Role = Vec<V.EEComponentRole>;

/** The fields that name the two sides of a coupling or a mating. */
const SIDE_FIELDS = /^(First|Second)(Connector|Slot|TerminalRole)$/;
/** The fields by which VEC 1.1.1, which has no couplings, mounts a component. */
const MOUNTING_FIELDS = ['MountingHousing', 'MountingSlot', 'MountingCavity'] as const;

/** An element of this component, and the element of another part that is coupled, mated or mounted to it. */
interface MatedPair {
  own: Vec<unknown>;
  other: Vec<unknown>;
  joint?: Vec<V.ConfigurableElement>;
}

function matedPairsAt(container: Vec<unknown>): MatedPair[] {
  return container.subtree().flatMap((own) =>
    own.uses().flatMap(({ owner, field }): MatedPair[] => {
      if (MOUNTING_FIELDS.some((each) => each === field)) return [{ own, other: owner }];
      const [, side, what] = SIDE_FIELDS.exec(field) ?? [];
      const ids = side ? owner.refIds(`${side === 'First' ? 'Second' : 'First'}${what}`) : [];
      return present(ids.map((id) => own.file.byId(id))).map((other) => ({
        own,
        other,
        joint: owner.as('ConfigurableElement'),
      }));
    }),
  );
}

/** The name of the housing or extension slot that an element of a role lies in. */
function slotNameOf(element: Vec<unknown>): string | undefined {
  const housing = element.closest('HousingComponentReference')?.ref('HousingComponent');
  return (housing ?? element.closest('ExtensionSlotReference')?.ref('ExtensionSlot'))?.name;
}

function pinOrSlotText(element: Vec<unknown>): string | undefined {
  const pin = element.closest('PinComponentReference')?.ref('PinComponent');
  const slot = element.as('AbstractSlotReference')?.ref('ReferencedSlot')?.text('SlotNumber');
  return pin ? `pin ${pin.name}` : slot && `slot ${slot}`;
}

function slotCount(part: Part | undefined): number {
  const component = part && roleOf(part, 'EEComponentRole')?.ref('EEComponentSpecification');
  return component ? component.children('HousingComponent').length + component.children('ExtensionSlots').length : 0;
}

function occupantLines(workspace: Workspace, pairs: MatedPair[]): OutlineLine[] {
  const coupled = pairs.filter(({ own }) => !own.is('TerminalRole'));
  // A harness connector is mated terminal by terminal. Its coupling says the same in one line, so the matings are left
  // out.
  const shown = pairs.filter(
    ({ other }) => coupled.length === 0 || !!other.closest('EEComponentRole') || !other.is('TerminalRole'),
  );
  return [...groupBy(shown, ({ other }) => partOf(other))].flatMap(([part, same]) => {
    if (!part) return [];
    const component = componentFor(workspace, part);
    const pinsAndSlots = unique(present(same.map(({ own }) => pinOrSlotText(own)))).join(', ');
    const { own, other, joint } = same[0]!;
    // Of two coupled components, the one with more slots is taken to hold the other.
    const isOuter = slotCount(part) > slotCount(partOf(own)) && !!slotNameOf(other);
    return line(
      undefined,
      isOuter ? ['sits in ', link(part), `, ${slotNameOf(other)}`] : link(part),
      !isOuter && component && ratingOf(component),
      links([partVersionOf(part)]),
      pinsAndSlots && `at ${pinsAndSlots}`,
      onlyWith(part, joint),
    );
  });
}

function slotLines(container: Vec<unknown>, found: OutlineLine[]): OutlineLine[] {
  const lines = found.length > 0 ? found : line(undefined, 'nothing assigned');
  return lines.map((each, i) => ({ ...each, label: i === 0 ? link(container) : 'and' }));
}

function allowedLines(slot: Vec<V.ExtensionSlot>): OutlineLine[] {
  return indented(
    line('Takes', links(unique(slot.refs('AllowedInserts').flatMap((each) => each.refs('AccessoryPart'))))),
  );
}

export function slotBlocks(workspace: Workspace, role: Role): OutlineBlock[] {
  const component = role.ref('EEComponentSpecification');
  const housings = groupBy(role.children('HousingComponentRef'), (each) => each.ref('HousingComponent'));
  const extensions = groupBy(role.children('ExtensionSlotRef'), (each) => each.ref('ExtensionSlot'));
  const outerSlots = [
    ...role.usedBy('ExtensionSlotReference', 'UsedInserts'),
    ...MOUNTING_FIELDS.flatMap((field) => role.refs(field)),
  ];
  return block(
    'Slots',
    outerSlots.flatMap((outer) => line('Sits in', links([partOf(outer)]), slotNameOf(outer))),
    unique(present([...(component?.children('HousingComponent') ?? []), ...housings.keys()])).flatMap((housing) => {
      const found = occupantLines(workspace, (housings.get(housing) ?? []).flatMap(matedPairsAt));
      return found.length === 0 && outerSlots.length > 0 && slotCount(partOf(role)) === 1
        ? []
        : slotLines(housing, found);
    }),
    (component?.children('ExtensionSlots') ?? []).flatMap((slot) => {
      const inserts = (extensions.get(slot) ?? []).flatMap((own) =>
        own.refs('UsedInserts').map((other) => ({ own, other })),
      );
      return [...slotLines(slot, occupantLines(workspace, inserts)), ...allowedLines(slot)];
    }),
  );
}
