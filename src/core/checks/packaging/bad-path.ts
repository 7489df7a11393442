import type { Rule } from '../rule';
import { entriesIn } from './entries';

const FAULTS: [RegExp, string][] = [
  [/^[a-z][\w+.-]*:/i, 'starts with a drive or a protocol'],
  [/\\/, 'has backslashes'],
  [/^\//, 'starts with a slash'],
  [/(^|\/)\.\.(\/|$)/, 'leaves its folder by ".."'],
];

export const faultOfPath = (path: string): string | undefined => FAULTS.find(([pattern]) => pattern.test(path))?.[1];

export const badPath: Rule = {
  name: 'bad-path',
  severity: 'error',
  title: 'A path in the index is not a plain one from the root',
  repair: 'Write the true path',
  *inPackage({ workspace }) {
    for (const { element, path, member } of entriesIn(workspace)) {
      const fault = faultOfPath(path);
      if (!fault && (!member || member.path === path.normalize('NFC'))) continue;
      const isRepairable = member && !faultOfPath(member.path);
      const advice = isRepairable
        ? `Write "${member.path}".`
        : "Write it from the package's root, with forward slashes.";
      yield {
        element,
        severity: fault ? 'error' : 'warning',
        message: `The path "${path}" in index.vec ${fault ?? 'is not spelt as in the archive'}. ${advice}`,
        repair: isRepairable ? { op: 'indexMember', member: member.path } : undefined,
      };
    }
  },
};
