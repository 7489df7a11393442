import { check, repairAll, findingRowOf } from '../core/checks';
import type { Finding, Limits } from '../core/checks/rule';
import { xsdFindings } from '../core/checks/structure/xsd/findings';
import { compileXsd } from '../core/checks/structure/xsd/validator';
import { refuse } from '../core/errors';
import { LIMIT_NAMES, LIMIT_VALUES } from '../core/limit-values';
import type { Workspace } from '../core/package/workspace';
import type { FindingRow } from '../core/results';
import { readSchemaFiles } from '../node/schema-files';
import type { CheckLimits, CheckOptions, Repairs, XsdSchema } from './types';

export class CompiledSchema implements XsdSchema {
  private constructor(
    readonly name: string,
    private readonly validate: Awaited<ReturnType<typeof compileXsd>>,
  ) {}

  static async load(path: string): Promise<CompiledSchema> {
    const files = await readSchemaFiles(path);
    return new CompiledSchema(files[0]!.name, await compileXsd(files));
  }

  findingsIn(workspace: Workspace): Finding[] {
    return workspace.files.flatMap((file) => xsdFindings(file, this.validate(file.tree.toUtf8()), this.name));
  }
}

function checkedLimits(options: CheckLimits): Limits {
  const limits: Limits = {};
  for (const name of LIMIT_NAMES) {
    const [value, { accepts, expected }] = [options[name], LIMIT_VALUES[name]];
    if (value !== undefined && !accepts(value)) refuse(`${name} must be ${expected}`);
    limits[name] = value;
  }
  return limits;
}

export async function findingRows(workspace: Workspace, options: CheckOptions): Promise<FindingRow[]> {
  const limits = checkedLimits(options);
  const schema = typeof options.schema === 'string' ? await CompiledSchema.load(options.schema) : options.schema;
  if (schema !== undefined && !(schema instanceof CompiledSchema))
    refuse('schema must be the path of an XSD, or what loadSchema gave');
  const findings = [...check(workspace, limits), ...(schema?.findingsIn(workspace) ?? [])];
  return findings.map((finding) => findingRowOf(workspace, finding));
}

export function repair(workspace: Workspace, limits: CheckLimits): Repairs {
  const { repaired, notices } = repairAll({ workspace, limits: checkedLimits(limits) });
  return {
    repaired: [...repaired].map(([rule, count]) => ({ rule: rule.name, repair: rule.repair!, count })),
    notices: [...notices],
  };
}
