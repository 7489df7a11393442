// The AWG areas are those of ASTM B258: 16 is 1.309 mm², 18 is 0.823, 20 is 0.5176 and 22 is 0.3255.
import { writeXlsx } from 'hucre/xlsx';
import { expect, test } from 'vitest';
import { loadWireList, readWireList } from '../../../src/core/wire-list';
import { brief, causes, read } from './support';

const TWO_WIRES = ['W1 X1:1 X2:3 0.75 RD/WH', 'W2 X1:2 SP1 1.5 GN/YE'];

test.each([
  [
    'camel case',
    'wireId,fromConnector,fromCavity,toConnector,toCavity,csa,color\nW1,X1,1,X2,3,.75,RDWH\nW2,X1,2,SP1,,1.5,GNYE',
  ],
  [
    'capitals and underscores',
    'WIRE_NO|SOURCE|SOURCE_PIN|DEST|DEST_PIN|SIZE|COLOUR\nW1|X1|1|X2|3|0.75|red/white\nW2|X1|2|SP1||1.5|green-yellow',
  ],
  [
    'German compounds',
    'Leitungsnummer;Startstecker;Startpin;Zielstecker;Zielpin;Leitungsquerschnitt;Aderfarbe\nW1;X1;1;X2;3;0,75 mm²;rot/weiß\nW2;X1;2;SP1;-;1,5qmm;gruen-gelb',
  ],
  [
    'headings that repeat',
    'Nr.;Stecker;Kammer;Stecker;Kammer;mm²;Farbe\nW1;X1;1;X2;3;0,75;rtws\nW2;X1;2;SP1;;1,50;gnge',
  ],
  ['repeats with a number', 'Wire,From,Pin,To,Pin.1,A [mm²],Colour\nW1,X1,1,X2,3,0.75,RD/WH\nW2,X1,2,SP1,,1.5,GN/YE'],
  ['mirrored ends', 'From,Pin,Wire,Cross-section (mm2),Colour,Pin,To\nX1,1,W1,0.75,RD/WH,3,X2\nX1,2,W2,1.5,GN/YE,,SP1'],
  ['To before From', 'To,Pin,From,Pin,Wire #,Area,Colour\nX2,3,X1,1,W1,0.75,RD/WH\nSP1,,X1,2,W2,1.5,GN/YE'],
  [
    'numbered ends',
    'Circuit,Connector 1,Cavity 1,Connector 2,Cavity 2,Area,Color 1,Color 2\nW1,X1,1,X2,3,0.75,RD,WH\nW2,X1,2,SP1,,1.5,GN,YE',
  ],
  [
    'two header rows',
    'Door;;;;;;\nWire;From;;To;;Area;Colour\nNo.;Connector;Pin;Connector;Pin;[mm²];\nW1;X1;1;X2;3;0,75;RD/WH\nW2;X1;2;SP1;;1,5;GN/YE',
  ],
  [
    'two header rows with lone groups',
    ',End A,,End B,,,\nWire,Connector,Pin,Connector,Pin,Area,Colour\nW1,X1,1,X2,3,0.75,RD/WH\nW2,X1,2,SP1,,1.5,GN/YE',
  ],
  [
    'two languages',
    'Leitung / Wire;Von / From;Nach / To;Querschnitt / Area;Farbe / Colour\nW1;X1:1;X2:3;0,75;rt/ws\nW2;X1:2;SP1;1,5;gn/ge',
  ],
  ['ends with hyphens', 'Wire\tFrom\tTo\tArea\tColour\r\nW1\tX1-1\tX2-3\t0.75\tRD WH\r\nW2\tX1-2\tSP1\t1.5\tGN YE\r\n'],
  [
    '"Kontakt" for the pin',
    'sep=;\nLeitung;von;Kontakt;nach;Kontakt;Querschnitt;Farbe\nW1;X1;1;X2;3;0,75;rt-ws\nW2;X1;2;SP1;;1,5;gn-ge',
  ],
  [
    'padding and quotes',
    ', "Wire", "From", "From\npin", "To", "To pin", "Area", "Colour"\n, W1 , X1, 1, X2, 3, "0,75", RD/WH\n, W2, X1, 2, SP1, , "1,5", GN/YE',
  ],
  [
    'guards against formulas',
    'name;from;fromCavity;to;toCavity;areaMm2;colour\nW1;X1;"=""1""";X2;3;0,75;RD/WH\nW2;X1;2;SP1;;1,5;GN/YE',
  ],
])('%s', (_, text) => {
  const reading = read(text);
  expect([brief(reading), reading.questions, reading.unusable, reading.skipped]).toEqual([TWO_WIRES, [], [], []]);
});

test('E3', () => {
  const { wires, questions } = read(
    'From Device Name,From Device Part#,From Pin,From Pin Part#,To Device Name,To Device Part#,To Pin,To Pin Part#,Wire/Conductor Number,Signal,Wire Type,Wire Color,Wire Gauge\n' +
      '-X1,DT04-2P,:1,0460-202,-S1,SPLICE,1,,101,IGN,TXL,blk,18',
  );
  expect(questions).toEqual([]);
  expect(wires).toEqual([
    {
      line: 2,
      name: '101',
      from: { part: '-X1', pin: '1', partNumber: 'DT04-2P', terminal: '0460-202' },
      to: { part: '-S1', pin: '1', partNumber: 'SPLICE' },
      areaMm2: 0.823,
      colour: 'BK',
      wireType: 'TXL',
      signal: 'IGN',
    },
  ]);
});

test('RapidHarness', () => {
  const reading = read(
    `${'Name:,Dash\n'.repeat(9)}\nFrom,To,Conductor,Color,Gauge,Notes\n` +
      'Main Plug.1,S1,W1,Red,16 AWG,\nS1,J2.A,W19.Black,,AWG22,\nMain Plug.2,J2.B,W19.White,White,22 AWG,',
  );
  expect(brief(reading)).toEqual([
    'W1 Main Plug:1 S1 1.309 RD',
    'W19.Black S1 J2:A 0.3255 BK',
    'W19.White Main Plug:2 J2:B 0.3255 WH',
  ]);
  expect(reading.wires.map(({ line, cable, core }) => [line, cable, core])).toEqual([
    [12, undefined, undefined],
    [13, 'W19', 'Black'],
    [14, 'W19', 'White'],
  ]);
});

const CAPITAL =
  '2;V1;LHD\n0;Ltg-Nr.;von;Kurzname;Pin;xy;Kontakt;Dichtung;nach;Kurzname;Pin;xy;Kontakt;Dichtung;Leitung;Sonderltg.;Innenleiter;Länge;Farbe;Quer.;V1;V2;Ltg-Nr.\n' +
  '3;7;C1;Radio;3S;4E;T-10;D-1;C2;Antenne;1;6F;-;-;4001;SL6;Core_0;985;blau;0,14;x;-;7\n' +
  '3;8;C1;Radio;4;4E;T-10;-;C2;Antenne;2;6F;T-20;D-2;2852;-;-;1.000;weiss;1,5;-;x;8';

test('Capital', () => {
  const { wires, questions } = read(CAPITAL);
  expect(questions).toEqual([]);
  expect(wires[0]).toEqual({
    line: 3,
    name: '7',
    from: { part: 'C1', description: 'Radio', pin: '3S', terminal: 'T-10', seal: 'D-1' },
    to: { part: 'C2', description: 'Antenne', pin: '1' },
    partNumber: '4001',
    cable: 'SL6',
    core: 'Core_0',
    lengthMm: 985,
    colour: 'BU',
    areaMm2: 0.14,
    modules: ['V1'],
  });
  expect(wires[1]).toMatchObject({ to: { terminal: 'T-20', seal: 'D-2' }, lengthMm: 1000, modules: ['V2'] });
});

test('a title row names the module of a short heading', () => {
  expect(read(CAPITAL, {}, { parts: new Set(), modules: new Set(['LHD']) }).wires[0].modules).toEqual(['LHD']);
});

test('a part number that stands three times is that of each end, and of the wire', () => {
  const [wire] = read('From,Part number,To,Part number,Part number,Modules\nX1.1,H1,X2.1,H2,FLRY,"A, B"').wires;
  expect([wire.from.partNumber, wire.to.partNumber, wire.partNumber, wire.modules]).toEqual([
    'H1',
    'H2',
    'FLRY',
    ['A', 'B'],
  ]);
});

const workbook = async (...sheets) => loadWireList(await writeXlsx({ sheets }));

test('smartCable, behind a cover sheet, with a merged cell and a date', async () => {
  const rows = [
    ['Drahtliste'],
    [],
    [
      'Name',
      'ID-A',
      'Label-A',
      'Pin-A',
      'Kontakt-A',
      'ID-B',
      'Label-B',
      'Pin-B',
      'Kontakt-B',
      'Sltg-Name',
      'Querschnitt',
      'Farbe',
      'Laenge',
      'Teilenummer',
    ],
    [1, 'X1  ', 'ECU ', 1, 9281001, ' X2', 'Lamp', 2, null, 'SL1', 0.35, 'WHGN ', 1.234e3, 76693005],
    [2, 'X1', 'ECU', 2, null, 'X2', 'Lamp', 1, null, null, 0.35, 'BN', 1234, 76693005],
    [3, 'X1', 'ECU', 3, null, 'X2', 'Lamp', 3, null, null, new Date('2024-05-01'), 'BN', 500, null],
  ];
  const merges = [{ startRow: 3, endRow: 4, startCol: 9, endCol: 9 }];
  const reading = readWireList(await workbook({ name: 'Cover', rows: [['Door']] }, { name: 'Wires', rows, merges }));
  expect([reading.sheet, reading.headerLine, reading.questions]).toEqual(['Wires', 3, []]);
  expect(brief(reading)).toEqual(['1 X1:1 X2:2 0.35 WH/GN', '2 X1:2 X2:1 0.35 BN']);
  expect(reading.wires[0]).toMatchObject({
    from: { description: 'ECU', terminal: '9281001' },
    lengthMm: 1234,
    partNumber: '76693005',
  });
  expect(reading.wires[1].cable).toBe('SL1');
  expect(causes(reading.unusable)).toEqual([expect.stringMatching(/^6: "2024-05-01" in "Querschnitt".* is a date/)]);
});

test('of two sheets with wires, the user chooses one', async () => {
  const sheet = (name) => ({
    name,
    rows: [
      ['From', 'To'],
      [`${name}.1`, 'X.1'],
    ],
  });
  const source = await workbook(sheet('Left'), sheet('Right'));
  const { candidates } = readWireList(source).questions[0];
  expect(candidates.map(({ label }) => label)).toEqual(['Left', 'Right']);
  expect(brief(readWireList(source, candidates[1].corrections))).toEqual(['Right:1 X:1']);
  expect(() => readWireList(source, { sheet: 'Rear' })).toThrow('there is no sheet "Rear"; the sheets are Left, Right');
});

test('devices of one name are told apart by assignment and location', () => {
  const header =
    'From Assignment,From Location,From Device Name,From Pin,To Assignment,To Location,To Device Name,To Pin';
  const first = '=A1,+L1,-X1,1,A1,L1,X2,1';
  const reading = read([header, first, 'A1,L2,-X1,1,A1,L1,X2,2'].join('\n'));
  expect(brief(reading)).toEqual(['=A1+L1-X1:1 X2:1', '=A1+L2-X1:1 X2:2']);
  expect(reading.notices.join()).toContain('=A1+L1-X1, =A1+L2-X1');
  const known = { parts: new Set(['=A1+L1-X1']), modules: new Set() };
  expect(brief(read(`${header}\n${first}`, {}, known))).toEqual(['=A1+L1-X1:1 X2:1']);
});
