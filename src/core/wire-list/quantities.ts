// Areas and lengths: the decimal mark, and the unit of numbers that state none.
import { refuse } from '../errors';
import { present, unique } from '../lists';
import { roundOff, squareMmOfGauge } from '../model/units';
import { textOf } from './cells';
import { columnLabel } from './columns';
import { squeezed, unitNamed } from './headings';
import {
  MM_PER_UNIT,
  type AreaUnit,
  type Cell,
  type ColumnReading,
  type Corrections,
  type LengthUnit,
  type Remarks,
  type SheetRow,
} from './types';

type Mark = '.' | ',';

interface Quantity {
  digits: string;
  unit?: LengthUnit | AreaUnit;
  /** Set for a workbook's number. */
  mark?: Mark;
}

/** Splits "0,75 mm²", "AWG 18" or "#18". Our own tables put a warning sign before a doubtful length. */
function quantityOf(cell: Cell | undefined): Quantity | undefined {
  if (typeof cell === 'number') return { digits: textOf(cell), mark: '.' };
  const [, before, digits, after] =
    /^⚠?\s*((?:awg|#)[\s-]*)?(\d\/0|\+?[.,]?\d(?:[\d.,]|['’ ](?=\d{3}))*(?:e[+-]?\d+)?)[\s-]*(.*)$/i.exec(
      textOf(cell),
    ) ?? [];
  if (digits === undefined) return undefined;
  const unit = before || /^(?:ga|gauge)\.?$/i.test(after!) ? 'awg' : after === '²' ? 'mm2' : unitNamed(after!);
  return after && (!unit || before) ? undefined : { digits: digits.replace(/^\+|['’ ]/g, ''), unit };
}

/** 1.250 is either a little over one, or over a thousand. */
const isAmbiguous = ({ digits, mark }: Quantity): boolean => !mark && /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);

/** The decimal mark that a number proves. */
function markShownBy(quantity: Quantity): Mark | undefined {
  const marks = quantity.digits.match(/[.,]/g) as Mark[] | null;
  if (!marks || isAmbiguous(quantity)) return undefined;
  const last = marks.at(-1)!;
  return marks.length > 1 && marks[0] === last ? (last === '.' ? ',' : '.') : last;
}

function numberOf(quantity: Quantity, listMark: Mark): number {
  const mark = quantity.mark ?? markShownBy(quantity) ?? listMark;
  const [whole = '', decimals = '', ...more] = quantity.digits.split(mark);
  const isWellFormed = more.length === 0 && (!/[.,]/.test(whole) || /^\d{1,3}(?:[.,]\d{3})+$/.test(whole));
  return isWellFormed ? Number(whole.replace(/[.,]/g, '') + (decimals && `.${decimals}`)) : NaN;
}

const quantitiesIn = (rows: readonly SheetRow[], column: ColumnReading | undefined): Quantity[] =>
  column ? present(rows.map(({ cells }) => quantityOf(cells[column.index]))) : [];

const isLengthUnit = (unit: string | undefined): unit is LengthUnit => !!unit && unit in MM_PER_UNIT;
const MAX_AREA_MM2 = 500;
const MAX_AWG = 40;

/** "1/0" and "0" are gauge 0, "2/0" and "00" are gauge -1. */
function gaugeOf(quantity: Quantity, mark: Mark): number {
  const zeros = /^0+$/.test(quantity.digits)
    ? quantity.digits.length
    : Number(/^([1-4])\/0$/.exec(quantity.digits)?.[1]);
  return zeros ? 1 - zeros : numberOf(quantity, mark);
}

/** An area of 0 is one that nobody filled in. */
export function areaOf(cell: Cell | undefined, columnUnit: ColumnReading['unit']): number | undefined {
  const text = textOf(cell);
  if (!text) return undefined;
  const quantity = quantityOf(cell) ?? refuse(`the area "${text}" is no number of mm² or AWG`);
  // No wire has 1500 mm², so the mark in 1.500 is a decimal one.
  const mark = quantity.digits.includes(',') ? ',' : '.';
  if ((quantity.unit ?? columnUnit) === 'awg') {
    const gauge = gaugeOf(quantity, mark);
    if (!Number.isInteger(gauge) || gauge > MAX_AWG) refuse(`"${text}" is no AWG size`);
    return Number(squareMmOfGauge(gauge).toPrecision(4));
  }
  const area = numberOf(quantity, mark);
  if (isLengthUnit(quantity.unit) && quantity.unit !== 'mm') refuse(`the area "${text}" is a length`);
  return area <= MAX_AREA_MM2 ? area || undefined : refuse(`the area "${text}" is no wire's size in mm²`);
}

const MAX_LENGTH_MM = 1e6;

export function lengthOf(cell: Cell | undefined, columnUnit: ColumnReading['unit'], mark: Mark): number | undefined {
  const text = textOf(cell);
  if (!text) return undefined;
  const quantity = quantityOf(cell);
  const unit = quantity?.unit ?? columnUnit ?? 'mm';
  const mm = quantity && isLengthUnit(unit) ? roundOff(numberOf(quantity, mark) * MM_PER_UNIT[unit]) : NaN;
  return mm >= 0 && mm <= MAX_LENGTH_MM ? mm : refuse(`"${text}" is no length of a wire`);
}

const WHOLE_METRIC_SIZES = [1, 2, 3, 4, 5, 6, 8, 10, 16, 25, 35, 50, 70, 95, 120];

/** "Area" is in mm². Under "Gauge" or "Size", the numbers must tell. */
export function areaUnitOf(column: ColumnReading, rows: readonly SheetRow[], remarks: Remarks): AreaUnit {
  if (column.unit) return column.unit === 'awg' ? 'awg' : 'mm2';
  if (!/gauge|gage|ga$|size/.test(squeezed(column.heading))) return 'mm2';
  const all = quantitiesIn(rows, column);
  const bare = all.filter(({ unit }) => !unit).map((quantity) => gaugeOf(quantity, '.'));
  const isMetric = bare.some((size) => size % 1 > 0 || size > MAX_AWG);
  const isAwg = bare.some(
    (size) => Number.isInteger(size) && size > 10 && size <= MAX_AWG && !WHOLE_METRIC_SIZES.includes(size),
  );
  if (bare.length === 0) return all[0]?.unit === 'awg' ? 'awg' : 'mm2';
  if (isMetric === isAwg)
    remarks.questions.push({
      message: `Is ${columnLabel(column)} in mm² or in AWG?`,
      candidates: [
        { label: 'mm²', corrections: { areaUnit: 'mm2' } },
        { label: 'AWG', corrections: { areaUnit: 'awg' } },
      ],
    });
  else if (isAwg) remarks.notices.push(`The sizes in ${columnLabel(column)} were read as AWG.`);
  return isAwg ? 'awg' : 'mm2';
}

/** No wire is shorter, so a reading that gives less is doubted. */
const SHORTEST_WIRE_MM = 20;

/** The mark for lengths such as 1.250. Their own column proves it best, and the areas next. */
export function decimalMarkOf(
  length: ColumnReading,
  area: ColumnReading | undefined,
  rows: readonly SheetRow[],
  remarks: Remarks,
): Mark {
  const marksIn = (column: ColumnReading | undefined): Mark[] =>
    unique(
      present(
        quantitiesIn(rows, column)
          .filter(({ mark }) => !mark)
          .map(markShownBy),
      ),
    );
  const own = marksIn(length);
  const marks = own.length > 0 ? own : marksIn(area);
  const [mark = '.'] = marks;
  const doubtful = rows.find(({ cells }) => {
    const quantity = quantityOf(cells[length.index]);
    if (!quantity || !isAmbiguous(quantity)) return false;
    const unit = quantity.unit ?? length.unit ?? 'mm';
    const mm = numberOf(quantity, mark) * (isLengthUnit(unit) ? MM_PER_UNIT[unit] : 1);
    return marks.length !== 1 || mm < SHORTEST_WIRE_MM;
  });
  if (doubtful) {
    const quantity = quantityOf(doubtful.cells[length.index])!;
    remarks.questions.push({
      message: `What is the length "${quantity.digits}" in line ${doubtful.line}?`,
      candidates: (['.', ','] as const).map((decimalMark) => ({
        label: `${numberOf(quantity, decimalMark)}, with a decimal ${decimalMark === '.' ? 'point' : 'comma'}`,
        corrections: { decimalMark },
      })),
    });
  }
  return mark;
}

/** Lengths without a unit are in mm, unless all are too short for that. Lists in AWG often count in inches. */
export function lengthUnitOf(
  column: ColumnReading,
  rows: readonly SheetRow[],
  mark: Mark,
  isAwg: boolean,
  remarks: Remarks,
): Corrections['lengthUnit'] {
  if (isLengthUnit(column.unit)) return column.unit;
  const bare = quantitiesIn(rows, column)
    .filter(({ unit }) => !unit)
    .map((each) => numberOf(each, mark))
    .filter((each) => each > 0);
  if (bare.length === 0) return undefined;
  if (bare.some((each) => each >= (isAwg ? 300 : 100)))
    remarks.notices.push(`The lengths in ${columnLabel(column)} have no unit, and were read as mm.`);
  else
    remarks.questions.push({
      message: `What is the unit of ${columnLabel(column)}, with lengths such as ${bare[0]}?`,
      candidates: (Object.keys(MM_PER_UNIT) as LengthUnit[]).map((lengthUnit) => ({
        label: lengthUnit,
        corrections: { lengthUnit },
      })),
    });
  return 'mm';
}
