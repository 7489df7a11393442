import { partsOf } from '../harness/parts/parts';
import { modulesIn, structureName } from '../harness/variants/structures';
import { aliasesOf } from '../model/names';
import type { Workspace } from '../package/workspace';
import type { KnownNames } from './types';

export function knownNamesIn({ files }: Workspace): KnownNames {
  return {
    parts: new Set(files.flatMap(partsOf).flatMap((part) => [part.name, ...aliasesOf(part)])),
    modules: new Set(files.flatMap(modulesIn).flatMap((module) => [structureName(module), module.name])),
  };
}
