// Writes the edits' JSON Schema and the library's type declarations beside the built library.
import { readFileSync, writeFileSync } from 'node:fs';
import { compile, type JSONSchema } from 'json-schema-to-typescript';
import ts from 'typescript';
import * as z from 'zod';
import { EDIT_SCHEMAS } from '../src/core/commands';

/** Between them, these declare all that the library exports, except the edits. */
const DECLARING = ['src/library/index.ts', 'src/library/types.ts', 'src/core/results.ts'];

const titleOf = (op: string): string => `${op[0]!.toUpperCase()}${op.slice(1)}Edit`;

function editsSchema(): JSONSchema {
  const edits = Object.entries(EDIT_SCHEMAS).map(([op, schema]) => schema.meta({ title: titleOf(op) }));
  const list = z.array(z.union(edits).meta({ title: 'Edit' }));
  const description = 'A list of edits for `vecloom edit`, and for `edit` in the library.';
  // Draft 7 is the one that editors and validators know best.
  return z.toJSONSchema(list.meta({ title: 'Edits', description }), { io: 'input', target: 'draft-7' }) as JSONSchema;
}

/** All declarations go into one file, so the imports between them are dropped. */
function declarationsOf(path: string): string {
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(path, 'utf8'), { fileName: path });
  if (diagnostics[0]) throw new Error(`${path}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`);
  return outputText.replace(/^(import|export) [^;]* from '.*';\n/gm, '');
}

const INPUT_ERROR = /^\/\*\*.*\nexport declare class InputError[^}]*\}\n/m.exec(
  declarationsOf('src/core/errors.ts'),
)![0];

const schema = editsSchema();
writeFileSync('out/cli/edits.schema.json', `${JSON.stringify(schema, null, 2)}\n`);
const editTypes = await compile(schema, 'Edits', { bannerComment: '', ignoreMinAndMaxItems: false, maxItems: 2 });
writeFileSync('out/cli/library.d.cts', [...DECLARING.map(declarationsOf), INPUT_ERROR, editTypes].join('\n'));
