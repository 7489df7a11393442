import type { Rule } from '../rule';
import { badPath } from './bad-path';
import { memberMissing } from './member-missing';
import { memberNotIndexed } from './member-not-indexed';
import { mimeType } from './mime-type';
import { noIndex } from './no-index';
import { unreadableMember } from './unreadable-member';

export const PACKAGING_RULES: Rule[] = [noIndex, unreadableMember, memberNotIndexed, memberMissing, badPath, mimeType];
