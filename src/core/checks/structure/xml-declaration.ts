import { peekText } from '../../xml/encoding';
import { ROOT } from '../../xml/tree';
import { CONTENT, type ElementRule } from './element-rule';

const setting = (name: string, value: string): string => `\\s+${name}\\s*=\\s*("${value}"|'${value}')`;
const DECLARATION = new RegExp(
  `^<\\?xml${setting('version', '1\\.\\d*')}(${setting('encoding', '[A-Za-z][\\w.-]*')})?(${setting('standalone', '(yes|no)')})?\\s*\\?>`,
);

/** VecLoom reads such files, but a strict XML parser stops at them. */
export const xmlDeclaration: ElementRule = {
  name: 'xml-declaration',
  severity: 'error',
  title: 'The XML declaration is malformed, or names the wrong encoding',
  aspect: CONTENT,
  *faultsOf({ element, tree }) {
    if (element.row !== ROOT) return;
    const { bytes, notice } = tree.source;
    const prolog = peekText(bytes, tree.index.start[ROOT]).replace(/<!--[^]*?-->/g, ' ');
    const isUtf16 = bytes !== tree.fileBytes;
    if (/<\?xml[\s?]/i.test(prolog.replace(DECLARATION, ''))) {
      const example = `<?xml version="1.0" encoding="${isUtf16 ? 'UTF-16' : 'UTF-8'}"?>`;
      yield {
        line: 1,
        message: `its XML declaration is malformed or not the first thing in it. Start it with ${example}.`,
      };
    } else if (notice) {
      yield {
        line: 1,
        message: 'it is not UTF-8, and declares no other encoding. Declare its encoding, or convert it.',
      };
    } else if (!isUtf16 && /^[^>]*encoding\s*=\s*["']utf-?16/i.test(prolog)) {
      yield { line: 1, message: 'it declares UTF-16, but is UTF-8. Declare encoding="UTF-8".' };
    }
  },
};
