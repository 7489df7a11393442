import * as z from 'zod';
import { refuse } from '../../errors';
import { housingSpecificationsOf } from '../../harness/lengths/housing-add-ons';
import { partOf, roleOf } from '../../harness/parts/parts';
import { present } from '../../lists';
import { quotedNames } from '../../wording';
import { defineCommand, member, name } from '../command';
import { findAnyPart, scopeOf } from '../resolve';
import { putLength } from '../values';

export const setAverageAddOn = defineCommand({
  schema: z.strictObject({
    op: z.literal('setAverageAddOn'),
    connector: name,
    /** `null` removes the add-on. */
    addOnMm: z.number().min(-1e6).max(1e6).nullable(),
    member,
  }),
  label: 'Change average add-on',
  run(tx, workspace, { connector, addOnMm, member: path }) {
    const part =
      findAnyPart(scopeOf(workspace, path), connector, (each) => !!roleOf(each, 'ConnectorHousingRole')) ??
      refuse(`there is no connector "${connector}"`);
    const role = roleOf(part, 'ConnectorHousingRole') ?? refuse(`"${connector}" is not a connector`);
    const housings = housingSpecificationsOf(workspace, role);
    const mainHousing = housings[0] ?? refuse(`no housing is described for "${connector}"`);
    const others = present(
      mainHousing.usedBy('ConnectorHousingRole', 'ConnectorHousingSpecification').map(partOf),
    ).filter((each) => each !== part);
    const withAddOn = housings.filter((each) => each.child('AverageWireLengthAddOn'));
    const stepsBefore = tx.steps.length;
    for (const housing of withAddOn.length > 0 ? withAddOn : [mainHousing])
      putLength(tx, housing, 'AverageWireLengthAddOn', addOnMm);
    if (tx.steps.length > stepsBefore && others.length > 0)
      tx.notify(`The add-on belongs to the housing, so it also holds for ${quotedNames(others)}.`);
  },
});
