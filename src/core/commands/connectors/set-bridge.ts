import * as z from 'zod';
import { removeWithUses } from '../../document/removal';
import { refuse } from '../../errors';
import { poleOf } from '../../harness/connectors/terminal-poles';
import { unique } from '../../lists';
import { defineCommand, member, name } from '../command';
import { scopeOf } from '../resolve';
import { withMovedEnds } from '../routes/moved-ends';
import { cavityReference, endsIn, contactPointsIn, resolveCavity, resolveHolder, holderText } from './contact-holder';
import { checkAvailable, mountingsIn, replacePlugs } from './mounting';

export const setBridge = defineCommand({
  schema: z.strictObject({
    op: z.literal('setBridge'),
    connector: name,
    cavity: name,
    /** The further cavities that the contact sits in. An empty list takes the bridge apart. */
    to: z.array(name),
    member,
  }),
  label: 'Set bridge',
  run(tx, workspace, command) {
    const holder = resolveHolder(scopeOf(workspace, command.member), command);
    const { part } = holder;
    const points = contactPointsIn(holder);
    if (points.length === 0) refuse(`${holderText(holder)} is empty; a bridge starts from a wire or a terminal`);
    if (command.to.length > 0 && points.some(poleOf)) refuse('a coax contact cannot be a bridge');
    const cavities = unique([holder.cavity!, ...command.to.map((each) => resolveCavity(part, each))]);
    for (const cavity of cavities.slice(1)) {
      checkAvailable({ part, cavity });
      if (cavity.contactPoints.some((point) => !points.includes(point)))
        refuse(`${holderText({ part, cavity })} holds another contact`);
    }
    withMovedEnds(tx, endsIn(holder), [part], () => {
      const references = cavities.map((cavity) => cavityReference(tx, cavity));
      for (const mounting of mountingsIn(holder.cavity!)) {
        tx.link(mounting, 'EquippedCavityRef', references);
        replacePlugs(tx, mounting);
        for (const detail of mounting.children('CavityMountingDetail'))
          if (!references.includes(detail.ref('EquippedCavityRef')!)) removeWithUses(tx, detail);
      }
    });
  },
});
