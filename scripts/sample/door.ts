// The sample: the harness of a driver's door. Every name, number and figure in it is made up.

export const COMPANY = 'VecLoom Samples';
export const HARNESS_NUMBER = 'VL-971-120';

/** Each node with its place on the formboard in mm, and the node that it hangs on. Segment Sn leads to node Nn. */
// prettier-ignore
export const NODES: [n: number, x: number, y: number, parent?: number][] = [
  [1, 0, 0], [2, 150, 0, 1], [3, 360, 0, 2], [4, 540, 0, 3], [5, 720, 0, 4], [6, 1020, 0, 5], [7, 1200, 0, 6],
  [8, 1400, 0, 7], [9, 1520, 0, 8], [10, 1640, 0, 9],
  [11, 360, 200, 3], [12, 240, 290, 11], [13, 360, 380, 11], [14, 240, 470, 13], [15, 360, 540, 13], [16, 480, 470, 13],
  [17, 540, -160, 4], [18, 420, -250, 17], [19, 630, -280, 17],
  [20, 720, 190, 5], [21, 600, 280, 20], [22, 810, 310, 20], [23, 810, 450, 22], [24, 930, 310, 22],
  [25, 1020, -150, 6], [26, 900, -240, 25], [27, 1020, -300, 25],
  [28, 1200, -80, 7], [29, 1200, 170, 7], [30, 1080, 170, 29], [31, 1200, 330, 29],
  [32, 1400, 210, 8], [33, 1520, 300, 32], [34, 1400, 390, 32],
  [35, 1400, -160, 8], [36, 1520, -250, 35], [37, 1310, -280, 35], [38, 1520, 110, 9],
];

export const HOUSINGS = [
  { number: 'CH-0210', cavities: 2, description: 'Socket housing, 2-way' },
  { number: 'CH-0410', cavities: 4, description: 'Socket housing, 4-way' },
  { number: 'CH-0620', cavities: 6, description: 'Socket housing, 6-way, sealed' },
  { number: 'CH-3200', cavities: 32, description: 'Door inline housing, 32-way, with lever' },
];

export const CONNECTORS: [name: string, node: number, housing: string, description: string][] = [
  ['X1', 1, 'CH-3200', 'Door to body, A-pillar'],
  ['X2', 12, 'CH-0210', 'Tweeter'],
  ['X3', 14, 'CH-0620', 'Exterior mirror'],
  ['X4', 15, 'CH-0410', 'Mirror camera'],
  ['X5', 16, 'CH-0210', 'Blind-spot lamp'],
  ['X6', 18, 'CH-0210', 'Woofer'],
  ['X7', 19, 'CH-0210', 'Pocket light'],
  ['X8', 21, 'CH-0410', 'Window switches'],
  ['X9', 23, 'CH-0410', 'Seat memory switch'],
  ['X10', 24, 'CH-0210', 'Central locking switch'],
  ['X11', 26, 'CH-0410', 'Window motor'],
  ['X12', 27, 'CH-0210', 'Side impact sensor'],
  ['X13', 30, 'CH-0210', 'Inner handle light'],
  ['X14', 31, 'CH-0210', 'Ambient light'],
  ['X15', 33, 'CH-0210', 'Outer handle sensor'],
  ['X16', 34, 'CH-0210', 'Keyless antenna'],
  ['X17', 10, 'CH-0620', 'Door latch'],
  ['X18', 36, 'CH-0210', 'Puddle light'],
  ['X19', 37, 'CH-0210', 'Door warning lamp'],
  ['X20', 38, 'CH-0210', 'Alarm lamp'],
];

/** Outside diameter in mm for each cross-section in mm². */
export const WIRE_DIAMETERS = new Map([[0.35, 1.3], [0.5, 1.6], [0.75, 1.9], [1.5, 2.4], [2.5, 3]]); // prettier-ignore

/** An end is a connector's cavity or a splice. Colours are those of IEC 60757. */
// prettier-ignore
export const WIRES: [from: string, to: string, areaMm2: number, colours: string][] = [
  ['X1:1', 'SP1', 1.5, 'BN'], ['X8:1', 'SP1', 0.35, 'BN'], ['X9:1', 'SP1', 0.35, 'BN'], ['X10:1', 'SP1', 0.35, 'BN'],
  ['X7:1', 'SP1', 0.35, 'BN'], ['SP1', 'X17:1', 0.75, 'BN'], ['SP1', 'X13:1', 0.35, 'BN'], ['SP1', 'X14:1', 0.35, 'BN'],
  ['SP1', 'X15:1', 0.35, 'BN'], ['SP1', 'X18:1', 0.35, 'BN'], ['SP1', 'X19:1', 0.35, 'BN'], ['SP1', 'X20:1', 0.35, 'BN'],
  ['X1:2', 'SP2', 0.5, 'GY/BU'], ['SP2', 'X7:2', 0.35, 'GY/BU'], ['SP2', 'X13:2', 0.35, 'GY/BU'], ['SP2', 'X14:2', 0.35, 'GY/BU'],
  ['X1:3', 'SP3', 0.35, 'VT/WH'], ['SP3', 'X8:2', 0.35, 'VT/WH'], ['SP3', 'X9:2', 0.35, 'VT/WH'], ['SP3', 'X11:3', 0.35, 'VT/WH'],
  ['X1:4', 'X11:1', 2.5, 'RD/YE'], ['X1:5', 'X11:2', 2.5, 'BN'], ['X1:6', 'X8:3', 0.5, 'RD/BK'], ['X1:7', 'X9:3', 0.35, 'RD/BK'],
  ['X1:8', 'X6:1', 1.5, 'BU/WH'], ['X1:9', 'X6:2', 1.5, 'BU/BN'], ['X1:10', 'X2:1', 0.5, 'GN/WH'], ['X1:11', 'X2:2', 0.5, 'GN/BN'],
  ['X1:12', 'X3:1', 0.75, 'BK/RD'], ['X1:13', 'X3:2', 0.75, 'BN'], ['X1:14', 'X3:3', 0.35, 'BK/WH'], ['X1:15', 'X5:2', 0.35, 'YE/BK'],
  ['X3:4', 'X5:1', 0.35, 'BN'], ['X1:16', 'X10:2', 0.35, 'GN/YE'], ['X1:17', 'X12:1', 0.35, 'YE'], ['X1:18', 'X12:2', 0.35, 'YE/GN'],
  ['X1:19', 'X17:2', 0.75, 'BU'], ['X1:20', 'X17:3', 0.75, 'BU/RD'], ['X1:21', 'X17:4', 0.35, 'WH/GN'], ['X1:22', 'X15:2', 0.35, 'OG'],
  ['X1:23', 'X16:1', 0.35, 'OG/BK'], ['X1:24', 'X16:2', 0.35, 'OG/BN'], ['X1:25', 'X18:2', 0.35, 'GY'], ['X1:26', 'X19:2', 0.35, 'GY/RD'],
  ['X1:27', 'X20:2', 0.35, 'RD/WH'],
];

/** The shielded twisted pair. */
export const CAMERA_CABLE = {
  name: 'C1',
  number: 'STP-2x035',
  from: ['X1:30', 'X1:31', 'X1:32'],
  to: ['X4:1', 'X4:2', 'X4:3'],
};

export const SPLICE_PARTS = [
  { number: 'SW-0600', receptions: ['Left', 'Right'], range: [0.35, 6], description: 'Ultrasonic inline weld, sealed' },
  { number: 'SC-0075', receptions: ['Left', 'Right'], range: [0.35, 0.75], description: 'Inline crimp sleeve' },
  { number: 'SE-0400', receptions: ['End'], range: [0.7, 4], description: 'End weld with cap' },
];

/** The harness has none of them yet, so that there are terminals to choose. */
export const TERMINAL_PARTS = [
  { number: 'TS-0050', range: [0.35, 0.5], description: 'Socket terminal, tinned' },
  { number: 'TS-0100', range: [0.75, 1], description: 'Socket terminal, tinned' },
  { number: 'TS-0250', range: [1.5, 2.5], description: 'Socket terminal, tinned' },
];

export const SPLICES = [
  { name: 'SP1', part: 'SW-0600', description: 'Ground', at: { segment: 'S6', offsetMm: 110 } },
  { name: 'SP2', part: 'SE-0400', description: 'Illumination', at: { node: 'N28' } },
  { name: 'SP3', part: 'SC-0075', description: 'LIN bus', at: undefined },
];

/** A node, or a segment and the offset from its start. */
export type Spot = number | [segment: number, offsetMm: number];

export const FITTINGS = [
  { number: 'CL-0065', type: 'Fixing', description: 'Fir-tree clip for a 6.5 mm hole' },
  { number: 'GR-0400', type: 'Grommet', description: 'Door bellows grommet' },
  { number: 'TU-0130', type: 'Tube', description: 'Corrugated tube, 13 mm', innerDiameter: 13 },
  { number: 'TU-0075', type: 'Tube', description: 'Corrugated tube, 7.5 mm', innerDiameter: 7.5 },
  { number: 'TA-0190', type: 'Tape', description: 'Fleece tape, 19 mm' },
] as const;

// prettier-ignore
export const ON_POINT: [name: string, part: string, at: Spot][] = [
  ['G1', 'GR-0400', 2], ['F1', 'CL-0065', [3, 160]], ['F2', 'CL-0065', [5, 90]], ['F3', 'CL-0065', [6, 230]],
  ['F4', 'CL-0065', [8, 100]], ['F5', 'CL-0065', [11, 110]], ['F6', 'CL-0065', [22, 110]], ['F7', 'CL-0065', [32, 110]],
];

export const ON_WAY: [name: string, part: string, from: Spot, to: Spot, path: number[], onTopOf?: string][] = [
  ['T1', 'TA-0190', [2, 30], 5, [2, 3, 4, 5]],
  ['T2', 'TA-0190', 6, [10, 80], [7, 8, 9, 10]],
  ['T3', 'TA-0190', 5, [22, 120], [20, 22]],
  ['P1', 'TU-0130', [3, 30], [4, 140], [3, 4], 'T1'],
  ['P2', 'TU-0075', [11, 30], [13, 150], [11, 13]],
  ['P3', 'TU-0075', [25, 25], [25, 130], [25]],
];
