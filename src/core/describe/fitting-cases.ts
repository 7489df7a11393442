// The words for a case of choosing terminals and seals, for notices and for the preview.
import { contactPlaceText, placeOfCavity } from '../harness/connectors/contacts';
import type { WireRanges, WireSize } from '../harness/connectors/fit';
import type { FittingCase } from '../harness/connectors/fitting-cases';
import { present, unique } from '../lists';
import { compareNames, figure, mm } from '../wording';

function sizeText(set: readonly WireSize[]): string {
  const joined = (values: (number | undefined)[]): string =>
    values.map((value) => (value === undefined ? '?' : figure(value))).join(' + ');
  const diameters = set.map((each) => each.diameterMm);
  return `${joined(set.map((each) => each.areaMm2))} mm²${diameters.some(Boolean) ? `, ⌀ ${joined(diameters)} mm` : ''}`;
}

/** Such as "0.5 + 0.75 mm² or 1 mm²". */
export const caseWiresText = ({ sizes }: FittingCase): string => sizes.map(sizeText).join(' or ');

export const casePlaces = ({ needs }: FittingCase): string[] =>
  unique(needs.map(({ cavity }) => contactPlaceText(placeOfCavity(cavity)))).sort(compareNames);

export function rangesText({ areaMm2, diameterMm }: WireRanges): string {
  return present([
    areaMm2 && `${figure(areaMm2.min)} to ${figure(areaMm2.max)} mm²`,
    diameterMm && `⌀ ${figure(diameterMm.min)} to ${mm(diameterMm.max)}`,
  ]).join(', ');
}
