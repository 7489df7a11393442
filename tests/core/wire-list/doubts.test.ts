import { expect, test } from 'vitest';
import { loadWireList, withCorrections } from '../../../src/core/wire-list';
import { brief, causes, read } from './support';

/** What each answer to the list's only question gives. */
function answers(text, pick) {
  const { questions } = read(text);
  expect(questions).toHaveLength(1);
  return questions[0].candidates.map(({ corrections }) => {
    const reading = read(text, corrections);
    expect(reading.questions).toEqual([]);
    return pick(reading.wires[0]);
  });
}

test('what is ambiguous is asked, and each answer settles it', () => {
  expect(answers('From,To,Length (mm)\nA.1,B.1,1.250', (wire) => wire.lengthMm)).toEqual([1.25, 1250]);
  expect(answers('From,To,Length\nA.1,B.1,2', (wire) => wire.lengthMm)).toEqual([2, 20, 2000, 50.8, 609.6]);
  expect(answers('From,To,Size\nA.1,B.1,16', (wire) => wire.areaMm2)).toEqual([16, 1.309]);
  expect(answers('From,To,Colour,Farbe\nA.1,B.1,RD,sw', (wire) => wire.colour)).toEqual(['RD', 'BK']);
  expect(answers('From,To\nECU-1,LAMP-2', (wire) => wire.from.part)).toEqual(['ECU', 'ECU-1']);
  expect(answers('From,To,Seal\nA.1,B.1,S9', ({ from, to }) => `${from.seal} ${to.seal}`)).toEqual([
    'S9 undefined',
    'undefined S9',
    'undefined undefined',
  ]);
});

test.each([
  ['Length [m]', '1,25', 1250],
  ['Länge in cm', '12,5', 125],
  ['Length (in)', '10', 254],
  ['Length (in mm)', '1 250', 1250],
  ['Length', '2 ft', 609.6],
  ['Length (mm)', '1.250,5', 1250.5],
  ['Length (mm)', '1,250.5', 1250.5],
  ['Length (mm)', '1.2 m', 1200],
  ['Length (mm)', '0', undefined],
])('%s: %s', (heading, cell, mm) => {
  const { wires, questions } = read(`From;To;${heading}\nA.1;B.1;${cell}`);
  expect([wires[0].lengthMm, questions]).toEqual([mm, []]);
});

test('a name may hold dots', () => {
  expect(brief(read('From,Pin,To,Pin\nXA.F.1,3,B2.7,'))).toEqual(['XA.F.1:3 B2.7']);
  expect(brief(read('From,To\nXA.F.1.3,SP.1\nXA.F.1,XA.G.1'))).toEqual(['XA.F.1:3 SP.1', 'XA.F.1 XA.G:1']);
  const known = { parts: new Set(['XA.G.1', 'X2']), modules: new Set() };
  expect(brief(read('From,To\nXA.G.1,X2.A.4', {}, known))).toEqual(['XA.G.1 X2:A.4']);
});

test('a dash is a pin only beside a plus', () => {
  expect(brief(read('From,Pin,To,Pin\nBAT,+,S1,-\nBAT,-,G1,-'))).toEqual(['BAT:+ S1', 'BAT:- G1']);
});

test('each row is a wire, or is listed with its line and cause', () => {
  const header = 'Wire,From,To,Area,Note';
  const rows = [
    'W1,A.1,B.1,0.5,"two\nlines"',
    'W2,A.2,,0.5,',
    'W3,A.3,B.3,thick,',
    'W4,A.4,B.4,0,5,x',
    '',
    header,
    'Rear part',
    'W5,A.5,#REF!,1,',
    'W6,A.6,B.6,-1,',
    'Total,,,3,',
    'W7,"A.7,B.7,1,',
    'W8,A.8,B.8,1,',
  ];
  const reading = read([header, ...rows].join('\n'));
  expect(brief(reading)).toEqual(['W1 A:1 B:1 0.5']);
  expect(causes(reading.unusable)).toEqual([
    '4: "To" is empty',
    '5: the area "thick" is no number of mm² or AWG',
    '6: it has more cells than the header; put quotes around a value with "," in it',
    '10: "#REF!" in "To" (column 3) is the error of a formula',
    '11: the area "-1" is no number of mm² or AWG',
    '13: a quote is never closed, so the rest of the list cannot be read',
  ]);
  expect(causes(reading.skipped)).toEqual(['8: it repeats the header', '9: it names no two ends', '12: it is a total']);
});

test('unknown headings are mapped by name, and cells without a header by place', () => {
  const text = 'Faisceau porte\nFil;Origine;Broche;Arrivée;Broche\nW1;X1;1;X2;2';
  expect(read(text).questions.map(({ message }) => message)).toEqual([
    expect.stringContaining('"From"'),
    expect.stringContaining('"To"'),
  ]);
  const headings = Object.entries({ wire: 'fil', from: 'Origine', fromPin: 'Broche', to: '#4', toPin: 'Broche' }).map(
    ([field, heading]) => ({ field, heading }),
  );
  expect(brief(read(text, { headings }))).toEqual(['W1 X1:1 X2:2']);
  const columns = withCorrections({ columns: { 0: 'from', 2: 'to' } }, { columns: { 1: 'from' } });
  expect(brief(read('W1\tX1.1\tX2.2\nW2\tX1.2\tX2.1', columns))).toEqual(['X1:1 X2:2', 'X1:2 X2:1']);
});

test('other files are refused', async () => {
  const load = (text) => loadWireList(Uint8Array.from(text, (each: string) => each.charCodeAt(0)));
  await expect(load('<?xml version="1.0"?><a/>')).rejects.toThrow('no wire list');
  await expect(load('PK\x03\x04broken')).rejects.toThrow('no XLSX workbook, or is damaged');
  await expect(load('\xd0\xcf\x11\xe0')).rejects.toThrow('old .xls workbook');
  expect(() => read(' \n;;\n')).toThrow('the list is empty');
});

test('a decimal comma without quotes shows even before an empty last cell', () => {
  expect(read('From,To,Area,Note\nA.1,B.1,1,5,\nA.2,B.2,0.5,,').unusable.map(({ line }) => line)).toEqual([2]);
});

test('crosses mark modules, whatever these are called, but no twist', () => {
  const { wires } = read('From,Pin,To,Pin,Left,Right,Twisted,Module B\nX1,1.0,X2,X,x,,x,1\nX1,2.0,S1,,x,X,,0');
  expect(wires.map(({ modules }) => modules)).toEqual([
    ['Left', 'Module B'],
    ['Left', 'Right'],
  ]);
  expect(brief({ wires })).toEqual(['X1:1 X2:X', 'X1:2 S1']);
});

test('a part number that a spreadsheet has rounded is not used', () => {
  expect(causes(read('From;To;Teilenummer\nA.1;B.1;2,31061E+10').unusable)).toEqual([
    expect.stringMatching(/^2: .* rounded$/),
  ]);
});
