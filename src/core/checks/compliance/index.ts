import type { Rule } from '../rule';

export const COMPLIANCE_RULES: Rule[] = [];
