import { hasBuiltInTerminal, type Cavity } from '../../../harness/connectors/cavities';
import { wiresAt, type ContactPoint } from '../../../harness/connectors/terminal-poles';
import { partsOf, type Part } from '../../../harness/parts/parts';
import { signOfSplice, standsForTerminal } from '../../../harness/splices/likely-splices';
import { canCoexist } from '../../../harness/variants/presence';
import { endsAtContactPoint } from '../../../harness/wires/wires';
import { sum } from '../../../lists';
import type { Workspace } from '../../../package/workspace';
import { flatMapTask } from '../../../task';
import { counted } from '../../../wording';
import type { Rule } from '../../rule';
import { cavitiesText, cavitiesToEquip } from './cavities-to-equip';

const isWired = (point: ContactPoint): boolean => endsAtContactPoint(point).length > 0;

/** A reference that leads nowhere is a fault of its own. */
const namesTerminal = (point: ContactPoint): boolean => point.refIds('MountedTerminal').length > 0;

/** A point without a terminal shares that of another point in its cavity, as a shield does, unless it is for another variant. */
const lacksTerminal = ({ contactPoints }: Cavity): boolean =>
  contactPoints.some(
    (point) =>
      isWired(point) &&
      !contactPoints.some((other) => namesTerminal(other) && (other === point || areBuiltTogether(point, other))),
  );

const areBuiltTogether = (a: ContactPoint, b: ContactPoint): boolean =>
  canCoexist(a, b) && wiresAt(a).some((wire) => !isWired(b) || wiresAt(b).some((other) => canCoexist(wire, other)));

function wiredCavitiesOf(workspace: Workspace, part: Part) {
  const wired = cavitiesToEquip(part).filter((each) => each.contactPoints.some(isWired) && !hasBuiltInTerminal(each));
  const bare = wired.filter(lacksTerminal);
  // Other tools write splices and ring terminals as housings.
  const isNoHousing = bare.length > 0 && (!!signOfSplice(workspace, part) || standsForTerminal(workspace, part));
  return wired.length === 0 || isNoHousing ? [] : [{ part, bare, equipped: wired.length - bare.length }];
}

/** Many files leave the terminals to the harness maker, and describe none. */
const describesTerminals = ({ files }: Workspace): boolean =>
  files.some((file) =>
    file
      .all('TerminalSpecification')
      .some((each) => !each.is('SpliceTerminalSpecification') && !each.is('RingTerminalSpecification')),
  );

export const missingTerminal: Rule = {
  name: 'missing-terminal',
  severity: 'warning',
  title: 'A wired cavity with no terminal',
  *inFile(file, { workspace }) {
    const connectors = yield* flatMapTask(partsOf(file), (part) => wiredCavitiesOf(workspace, part));
    const lacking = connectors.filter(({ bare }) => bare.length > 0);
    const [bareCount, equippedCount] = [
      sum(lacking.map(({ bare }) => bare.length)),
      sum(connectors.map(({ equipped }) => equipped)),
    ];
    if (equippedCount === 0 && !describesTerminals(workspace)) return;
    if (equippedCount === 0 && lacking.length > 1) {
      yield {
        element: lacking[0]!.part,
        severity: 'info',
        message: `No connector has terminals yet. Choose them for ${bareCount} wired cavities in ${counted(lacking.length, 'connector')}, starting with "${lacking[0]!.part.name}".`,
      };
      return;
    }
    for (const { part, bare, equipped } of lacking)
      yield {
        element: part,
        // While most of the harness has no terminals, a connector without any has merely not had its turn.
        severity: equipped > 0 || equippedCount >= bareCount ? 'warning' : 'info',
        message: `"${part.name}" has a wire but no terminal in ${cavitiesText(bare)}. Choose ${bare.length === 1 ? 'one' : 'them'} in its cavity table.`,
      };
  },
};
