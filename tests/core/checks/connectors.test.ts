import { describe, expect, it } from 'vitest';
import { check } from '../../../src/core/checks';
import { misfitsOf } from '../../../src/core/harness/connectors/fit';
import { open } from '../../support/editing';
import { found } from '../../support/findings';
import { contactXml } from '../../support/fixtures/contact-fixture';
import { BASIC, element, fields, specification, tag, value } from '../../support/fixtures/fixture';
import { composite, family, modularXml, structure } from '../../support/fixtures/module-fixture';
import { withWireSize } from '../../support/fixtures/space-fixture';

const one = (pattern) => [expect.stringMatching(pattern)];
const range = (name, unit, [Minimum, Maximum]) =>
  element(name, `${name}-${Maximum}`, fields({ UnitComponent: unit, Minimum, Maximum }));
const after = (xml, pattern, more) => {
  expect(xml).toMatch(pattern);
  return xml.replace(pattern, (own) => own + more);
};
const inMasterData = (xml, number, more) => after(xml, new RegExp(`id="P${number}-spec">[^]*?</DescribedPart>`), more);

/** W1 and W2 have 0.75 mm² and are 1.9 mm thick. W3 has 0.35 mm², and no stated diameter. */
const harness = (contacts, { parts = {}, more = [], ...rest } = {}) =>
  withWireSize(
    contactXml({
      connectors: { X1: { at: 'A' }, X2: { at: 'B' } },
      wires: { W1: { area: 0.75 }, W2: { area: 0.75 }, W3: { area: 0.35 } },
      parts: { Ta: 'T1', Tb: 'T1', Sa: 'SE', ...parts },
      contacts,
      more,
      ...rest,
    }),
    0.75,
    1.9,
  );
const modules = (contents) => [
  Object.entries(contents).map(([name, parts]) => structure(name, 'Module', parts)),
  specification(
    'CompositionSpecification',
    'modules',
    Object.entries(contents).map(([name, parts]) => composite(name, name, parts)),
  ),
];
const withModules = (xml, names) =>
  xml.replace(
    '<PartVersion ',
    (own) =>
      names
        .map((name) =>
          element(
            'PartVersion',
            `${name}-version`,
            fields({ CompanyName: 'T', PartNumber: name, PartVersion: 1, PrimaryPartType: 'PartStructure' }),
          ),
        )
        .join('') + own,
  );

describe('a terminal', () => {
  const crimped = (contacts, { areas = [0.5, 1], diameters = [1.4, 2.1], more = [] } = {}) => {
    const reception = specification('WireReceptionSpecification', 'barrel', [
      range('CoreCrossSectionArea', 'mm2', areas),
      range('WireElementOutsideDiameter', 'len', diameters),
    ]);
    const xml = harness(
      contacts.map((each) => ({ at: 'X1:1', terminal: 'Ta', ...each })),
      { more: [reception, more] },
    );
    return inMasterData(xml, 'T1', element('WireReception', 'T1-barrel', tag('WireReceptionSpecification', 'barrel')));
  };

  it('takes a wire within its ranges, limits included', () => {
    expect(
      found('terminal-range', crimped([{ ends: 'W1-0' }], { areas: [0.75, 0.75], diameters: [1.9, 1.9] })),
    ).toEqual([]);
    expect(found('terminal-range', crimped([{ ends: 'W3-0' }]))).toEqual(
      one(/^warning: .*T1 at "X1:1".*"W3": it has 0.35 mm², outside 0.5 to 1 mm²\./),
    );
    expect(found('terminal-range', crimped([{ ends: 'W1-0' }], { diameters: [1.2, 1.6] }))).toEqual(
      one(/diameter is 1.9 mm, outside 1.2 to 1.6 mm/),
    );
  });

  it('adds up a double crimp, in one contact point or in two', () => {
    for (const contacts of [[{ ends: 'W1-0 W2-0' }], [{ ends: 'W1-0' }, { ends: 'W2-0' }]]) {
      expect(found('terminal-range', crimped(contacts))).toEqual(one(/"W1", "W2": together they have 1.5 mm²/));
      expect(found('terminal-range', crimped(contacts, { areas: [1, 2.5], diameters: [2.2, 3] }))).toEqual([]);
    }
  });

  it('does not add up wires that exclude each other, or that are in different cavities', () => {
    const variants = (more) =>
      withModules(crimped([{ ends: 'W1-0' }, { ends: 'W2-0' }], { more: [modules({ MA: 'W1', MB: 'W2' }), more] }), [
        'MA',
        'MB',
      ]);
    expect(found('terminal-range', variants(family('F', 'MA MB')))).toEqual([]);
    expect(found('terminal-range', variants([]))).toEqual(one(/1.5 mm²/));
    expect(found('terminal-range', crimped([{ ends: 'W1-0' }, { at: 'X1:2', ends: 'W2-0' }]))).toEqual([]);
  });

  it('is too wide only if the size of every wire is known', () => {
    const ranges = { areaMm2: { min: 1, max: 2 }, isForOneWire: true };
    expect(misfitsOf(ranges, [{ areaMm2: 0.5 }, {}]).map(({ measure }) => measure)).toEqual(['count']);
    expect(misfitsOf(ranges, [{ areaMm2: 2.5 }, {}]).map(({ measure }) => measure)).toEqual(['area', 'count']);
  });

  it("is of its cavity's contact system", () => {
    const typed = (name) => {
      const more = [
        specification('CavitySpecification', 'chamber', element('CompatibleTerminalType', 'takes', tag('Name', 'MQS'))),
        specification('TerminalReceptionSpecification', 'box', element('TerminalType', 'is', tag('Name', name))),
      ];
      const xml = after(
        harness([{ at: 'X1:1', ends: 'W1-0', terminal: 'Ta' }], { more }),
        /id="PH4-A1">[^]*?<\/CavityNumber>/,
        tag('CavitySpecification', 'chamber'),
      );
      return inMasterData(
        xml,
        'T1',
        element('TerminalReception', 'T1-box', tag('TerminalReceptionSpecification', 'box')),
      );
    };
    expect(found('terminal-range', typed('MQS'))).toEqual([]);
    expect(found('terminal-range', typed('MCP'))).toEqual(one(/not of a type that the cavity "X1:1" takes/));
  });

  it('is missed with a warning only once the harness has terminals', () => {
    const wired = (terminal?) => [
      { at: 'X1:1', ends: 'W1-0', terminal },
      { at: 'X1:2', ends: 'W2-0' },
      { at: 'X2:1', ends: 'W1-1' },
    ];
    expect(found('missing-terminal', harness(wired()))).toEqual(one(/^info: .*3 wired cavities in 2 connectors/));
    expect(found('missing-terminal', harness(wired('Ta')))).toEqual([
      expect.stringMatching(/^warning: "X1" .* cavity 2\./),
      expect.stringMatching(/^info: "X2" .* cavity 1\./),
    ]);
    expect(found('missing-terminal', BASIC)).toEqual([]);
    const builtIn = harness(wired('Ta')).replace(
      /<\/CavityNumber>/g,
      (own) => own + tag('HasIntegratedTerminal', true),
    );
    expect(found('missing-terminal', builtIn)).toEqual([]);
  });
});

describe('a sealed connector', () => {
  const first = { at: 'X1:1', ends: 'W1-0', terminal: 'Ta', seal: 'Sa' };
  const plugs = { Pa: ['PL', 'X1:3'], Pb: ['PL', 'X1:4'] };
  const stated = (xml, state) => after(xml, /id="X1-role">/, tag('SealState', state));

  it('has seals that fit their wires', () => {
    const sealed = (limits) => inMasterData(harness([first]), 'SE', range('WireElementOutsideDiameter', 'len', limits));
    expect(found('seal-range', sealed([1.4, 1.9]))).toEqual([]);
    expect(found('seal-range', sealed([2, 2.7]))).toEqual(
      one(/^warning: The seal SE at "X1:1".*1.9 mm, outside 2 to 2.7 mm/),
    );
  });

  it('has a seal or a plug in every cavity', () => {
    expect(found('open-cavity', harness([first], { parts: plugs }))).toEqual(
      one(/^warning: "X1".*no plug in the empty cavity 2\./),
    );
    expect(found('open-cavity', harness([first, { at: 'X1:2', ends: 'W2-0' }], { parts: plugs }))).toEqual(
      one(/no seal on the wire in cavity 2\./),
    );
    expect(found('open-cavity', harness([first], { parts: { ...plugs, Pc: ['PL', 'X1:2'] } }))).toEqual([]);
  });

  it('is what the file says that it is', () => {
    expect(found('open-cavity', stated(harness([first]), 'Unsealed'))).toEqual([]);
    expect(found('open-cavity', harness([{ ...first, seal: undefined }]))).toEqual([]);
    expect(found('open-cavity', stated(harness([{ ...first, seal: undefined }]), 'Sealed'))).toEqual(
      one(/^warning: .*cavities 2, 3, 4.*cavity 1/),
    );
    expect(found('open-cavity', stated(harness([]), 'Sealed'))).toEqual(one(/^info: "X1" is sealed/));
  });

  it('needs a plug for the vehicles that lack a wire', () => {
    const xml = harness([first], { parts: { ...plugs, Pc: ['PL', 'X1:2'] }, more: modules({ MA: 'X1', MB: 'W1' }) });
    expect(found('open-cavity', withModules(xml, ['MA', 'MB']))).toEqual(one(/^info: .*cavity 1 for vehicles without/));
  });
});

it('a role uses the master data of its own part number', () => {
  const xml = harness([]);
  expect(found('foreign-role', xml)).toEqual([]);
  expect(found('foreign-role', xml.replace('<Part>PT1<', '<Part>PT2<'))).toEqual(
    one(/^warning: "Ta" has the part number T2, but its terminal role uses the master data of T1\./),
  );
});

describe('in a harness with variants', () => {
  const twins = (specifications, more = {}) =>
    modularXml({
      segments: { S1: ['A', 'B', 100] },
      connectors: { X1: 'A', X2: 'A' },
      modules: { MA: 'X1', MB: 'X2' },
      specifications,
      ...more,
    });
  const findings = (xml, name, rules = {}) => {
    const workspace = open(xml);
    workspace.rules = { version: 1, ...rules };
    return check(workspace).flatMap(({ rule, severity, message }) =>
      rule.name === name ? `${severity}: ${message}` : [],
    );
  };

  it('alternative connectors may share a name', () => {
    const named = (xml) => findings(xml.replace('<Identification>X2<', '<Identification>X1<'), 'repeated-name');
    expect(named(twins(family('F', 'MA MB')))).toEqual([]);
    expect(named(twins([]))).toEqual(one(/^info: 2 parts are named "X1", each for another variant: MA, MB/));
    expect(named(twins([], { modules: { MA: 'X1 X2' } }))).toEqual(one(/^warning: .*Rename/));
  });

  it("a tube is held to the rules' fill, with the wires that one vehicle can have", () => {
    const tubed = (more) =>
      withWireSize(
        twins([specification('TubeSpecification', 'tube', value('InnerDiameter', 'bore', 5)), more], {
          wires: { W1: { path: 'S1' }, W2: { path: 'S1' } },
          protections: { Tube: ['A', 'B'] },
          modules: { MA: 'W1', MB: 'W2' },
        }),
        0.5,
        4,
      ).replace('<WireProtectionSpecification>tape', '<WireProtectionSpecification>tube');
    expect(findings(tubed([]), 'overfull-tube')).toEqual(one(/about 8 mm thick/));
    // One wire fills (4 / 5)² = 64%. To fill 60%, it needs 4 / √0.6 = 5.16 mm.
    const exclusive = tubed(family('F', 'MA MB'));
    expect(findings(exclusive, 'overfull-tube', { tubeFillPercent: 64 })).toEqual([]);
    expect(findings(exclusive, 'overfull-tube', { tubeFillPercent: 60 })).toEqual(
      one(/fills 64%.*allow 60%.*at least 5.2 mm/),
    );
  });

  it('a sleeve that is too short is reported once', () => {
    const xml = twins(specification('TubeSpecification', 'tube', value('Length', 'cut', 50)), {
      protections: { Tube: ['A', 'B'] },
    }).replace(
      '<WireProtectionSpecification>tape',
      `${value('ProtectionLength', 'stated', 50)}<WireProtectionSpecification>tube`,
    );
    expect([found('fixed-length', xml), found('short-protection', xml)]).toEqual([one(/covers 100 mm/), []]);
  });
});
