import type { VecFile } from '../../model/vec';
import { runTask, type Task } from '../../task';
import type { Rule } from '../rule';
import { elementOrder } from './element-order';
import type { ElementRule } from './element-rule';
import { duplicateId, invalidId } from './ids';
import { IncrementalValidator } from './incremental-validator';
import { missingAnchor, missingField, missingWireRoot, repeatedField } from './multiplicity';
import { prefilterTask } from './prefilter';
import { danglingReference, wrongReference } from './references';
import { strayText, unknownAttribute, unknownElement } from './unknown-content';
import { invalidLiteral, invalidValue } from './values';
import { wrongNamespace } from './wrong-namespace';
import { wrongType } from './wrong-type';
import { xmlDeclaration } from './xml-declaration';
import { XSD_RULE } from './xsd/findings';

// prettier-ignore
export const ELEMENT_RULES: ElementRule[] = [
  xmlDeclaration, wrongNamespace, wrongType, unknownElement, unknownAttribute, strayText, elementOrder,
  missingField, missingAnchor, missingWireRoot, repeatedField, invalidValue, invalidLiteral,
  invalidId, duplicateId, danglingReference, wrongReference,
];

/** Each open file's validator. This is state rather than a cache: a validator follows its file's edits. */
const validators = new WeakMap<VecFile, IncrementalValidator>();

function* validatorTask(file: VecFile): Task<IncrementalValidator> {
  if (!validators.has(file))
    validators.set(file, new IncrementalValidator(file, ELEMENT_RULES, yield* prefilterTask(file)));
  return validators.get(file)!;
}

function asFileRule(rule: ElementRule): Rule {
  const { name, severity, title, repair } = rule;
  return {
    name,
    severity,
    title,
    repair,
    coversIndex: true,
    *prepareTask(file) {
      const validator = yield* validatorTask(file);
      yield* validator.validateTask(rule);
    },
    inFile: (file) => runTask(validatorTask(file)).problemsOf(rule),
  };
}

export const STRUCTURE_RULES: Rule[] = [...ELEMENT_RULES.map(asFileRule), XSD_RULE];
