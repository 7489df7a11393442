// One line about a part number, for the lists from which parts are chosen.
import { receptionRanges, sealRanges } from '../harness/connectors/fit';
import type { CataloguePart } from '../harness/parts/catalogue';
import { partDescription } from '../harness/parts/master-data';
import { partFactsIn, type PartFacts } from '../harness/parts/part-facts';
import type { PartSpecification } from '../harness/parts/parts';
import { groupBy, present } from '../lists';
import { ofClass } from '../model/vec';
import { listed, mm, mm2 } from '../wording';
import { rangesText } from './fitting-cases';

function coresText(cores: PartFacts['cores']): string {
  const sizes = [...groupBy(cores, ({ areaMm2 }) => areaMm2)].map(([area, { length }]) =>
    area ? (length > 1 ? `${length} × ` : '') + mm2(area) : length > 1 && `${length} cores`,
  );
  return `${sizes.filter(Boolean).join(' + ')} ${listed(present(cores.map(({ colour }) => colour)), 4)}`.trim();
}

/** Such as "0.5 mm² RD/WH" or "6 cavities". It is empty if the master data state nothing of the kind. */
export function partSizeText(specifications: readonly PartSpecification[]): string {
  const { cores, cavities, widthMm, boreMm, boltMm } = partFactsIn(specifications);
  const receptions = ofClass(specifications, 'TerminalSpecification').flatMap((each) => each.children('WireReception'));
  const texts = [
    coresText(cores),
    cavities && `${cavities} ${cavities === 1 ? 'cavity' : 'cavities'}`,
    widthMm && `${mm(widthMm)} wide`,
    boreMm && `bore ${mm(boreMm)}`,
    boltMm && `bolt ${mm(boltMm)}`,
    rangesText({ areaMm2: receptionRanges(receptions).areaMm2 }),
    rangesText(sealRanges(ofClass(specifications, 'CavitySealSpecification'))),
  ];
  return texts.filter(Boolean).join(', ');
}

/** The part's size, then its description. */
export function partSummary({ source, versions, specifications }: CataloguePart): string | undefined {
  return [partSizeText(specifications), partDescription(source, versions[0])].filter(Boolean).join(' · ') || undefined;
}
