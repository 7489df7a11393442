// A fitting is a terminal, a seal or a plug. This file tells which part numbers can serve as each.
import type { ClassName } from '../../model/vec';
import type { CataloguePart } from './catalogue';

export const FITTINGS = {
  terminal: { primaryType: 'Terminal', specification: 'TerminalSpecification', role: 'TerminalRole' },
  seal: { primaryType: 'CavitySeal', specification: 'CavitySealSpecification', role: 'CavitySealRole' },
  plug: { primaryType: 'CavityPlug', specification: 'CavityPlugSpecification', role: 'CavityPlugRole' },
} as const satisfies Record<string, { primaryType: string; specification: ClassName; role: ClassName }>;

export type Fitting = keyof typeof FITTINGS;

export function canServeAs(fitting: Fitting, { kind, versions, specifications }: CataloguePart): boolean {
  const { primaryType, specification } = FITTINGS[fitting];
  const type = versions[0]?.text('PrimaryPartType') ?? '';
  if (
    kind === 'splice' ||
    type === 'RingTerminal' ||
    specifications.some((each) => each.is('RingTerminalSpecification'))
  )
    return false;
  return type.endsWith(primaryType) || specifications.some((each) => each.is(specification));
}
