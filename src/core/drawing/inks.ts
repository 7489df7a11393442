// Which ink each thing in a scene is painted with, in every view.
import type { Ink } from '../colours';
import type { PartKind } from '../harness/parts/parts';
import type { Scene } from './scene';
import type { PartSymbol, SymbolKind } from './scene-items';

export const sleeveInkOf = (kind: PartKind | undefined): 'tape' | 'channel' | 'tube' =>
  kind === 'tape' || kind === 'channel' ? kind : 'tube';

// prettier-ignore
const PART_INKS: Record<PartKind | Exclude<SymbolKind, 'orientedSplice'>, Ink> = {
  connector: 'connector', component: 'connector', terminal: 'connector',
  splice: 'splice', inlineSplice: 'splice', endSplice: 'splice',
  tape: 'tape', tube: 'tube', protection: 'tube', channel: 'channel',
  fixing: 'fixing', grommet: 'grommet', wire: 'other', module: 'other', other: 'other',
};

export const partInkOf = (kind: PartKind): Ink => PART_INKS[kind];

const symbolInksOf = ({ kind, isImplied }: PartSymbol): Ink[] =>
  isImplied ? ['implied'] : kind === 'orientedSplice' ? ['left', 'right'] : [PART_INKS[kind]];

export const inksIn = ({ bundles, sleeves, symbols }: Scene): Set<Ink> =>
  new Set([
    ...bundles.map(({ isMakeshift }): Ink => (isMakeshift ? 'makeshift' : 'bundle')),
    ...sleeves.map(({ kind }) => sleeveInkOf(kind)),
    ...symbols.flatMap(symbolInksOf),
  ]);
