import { newVersion } from './new-version';
import { setTitleBlock } from './set-title-block';

export const DOCUMENT_COMMANDS = { setTitleBlock, newVersion };
