import type { Rule } from '../rule';
import { nullNumber } from './null-number';
import { primaryType } from './primary-type';
import { rangeBounds } from './range-bounds';
import { repeatedDocumentNumber } from './repeated-document-number';
import { repeatedName } from './repeated-name';
import { repeatedRole } from './repeated-role';
import { repeatedSpecification } from './repeated-specification';
import { toleranceBounds } from './tolerance-bounds';

export const COMPLIANCE_RULES: Rule[] = [
  toleranceBounds,
  rangeBounds,
  repeatedSpecification,
  primaryType,
  repeatedDocumentNumber,
  nullNumber,
  repeatedName,
  repeatedRole,
];
