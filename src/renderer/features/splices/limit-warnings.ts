import { lengthFaultOf, limitFaultsOf, type SpliceRules } from '../../../core/harness/splices/splice-limits';
import type { Splice } from '../../../core/harness/splices/splices';
import { present } from '../../../core/lists';
import type { Workspace } from '../../../core/package/workspace';

/** One sentence for each rule that the splice breaks. */
export function limitWarnings(workspace: Workspace, splice: Splice, rules: SpliceRules): string[] {
  // Without a limit, the edit's own notice tells of a wire of no length.
  const tooShort = rules.minWireLengthMm ? lengthFaultOf(splice, rules) : undefined;
  return present([...limitFaultsOf(workspace, splice, rules), tooShort]).map(({ text }) => `The splice ${text}.`);
}
