import type { VecFile } from '../../model/vec';
import { runTask, type Task } from '../../task';
import type { Rule } from '../rule';
import { elementOrder } from './element-order';
import { duplicateId, invalidId } from './ids';
import { Survey } from './incremental-validator';
import { missingAnchor, missingField, missingWireRoot, repeatedField } from './multiplicity';
import { sifting } from './prefilter';
import { danglingReference, wrongReference } from './references';
import type { ElementRule } from './subject';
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

const surveys = new WeakMap<VecFile, Survey>();

function* surveying(file: VecFile): Task<Survey> {
  if (!surveys.has(file)) surveys.set(file, new Survey(file, ELEMENT_RULES, yield* sifting(file)));
  return surveys.get(file)!;
}

function overFile(rule: ElementRule): Rule {
  const { name, severity, title, repair } = rule;
  return {
    name,
    severity,
    title,
    repair,
    coversIndex: true,
    *prepare(file) {
      yield* (yield* surveying(file)).judging(rule);
    },
    inFile: (file) => runTask(surveying(file)).problemsOf(rule),
  };
}

export const STRUCTURE_RULES: Rule[] = [...ELEMENT_RULES.map(overFile), XSD_RULE];
