import * as z from 'zod';
import { refuse } from '../../errors';
import { housingsOf } from '../../harness/lengths/housing-add-ons';
import { partOf, roleOf } from '../../harness/parts/parts';
import { present } from '../../lists';
import { listed } from '../../wording';
import { defineCommand, member, name } from '../command';
import { findAnyPart, scopeOf } from '../resolve';
import { putLength } from '../values';

export const setAverageAddOn = defineCommand({
  schema: z.strictObject({
    op: z.literal('setAverageAddOn'),
    connector: name,
    /** `null` removes it. */
    addOnMm: z.number().min(-1e6).max(1e6).nullable(),
    member,
  }),
  label: 'Change average add-on',
  run(tx, workspace, { connector, addOnMm, member: path }) {
    const part =
      findAnyPart(scopeOf(workspace, path), connector, (each) => !!roleOf(each, 'ConnectorHousingRole')) ??
      refuse(`there is no connector "${connector}"`);
    const role = roleOf(part, 'ConnectorHousingRole') ?? refuse(`"${connector}" is not a connector`);
    const housings = housingsOf(workspace, role);
    const own = housings[0] ?? refuse(`no housing is described for "${connector}"`);
    const others = present(own.usedBy('ConnectorHousingRole', 'ConnectorHousingSpecification').map(partOf)).filter(
      (each) => each !== part,
    );
    const stating = housings.filter((each) => each.child('AverageWireLengthAddOn'));
    const before = tx.steps.length;
    for (const housing of stating.length > 0 ? stating : [own])
      putLength(tx, housing, 'AverageWireLengthAddOn', addOnMm);
    if (tx.steps.length > before && others.length > 0)
      tx.notify(
        `The add-on belongs to the housing, so it also holds for ${listed(others.map((each) => `"${each.name}"`))}.`,
      );
  },
});
