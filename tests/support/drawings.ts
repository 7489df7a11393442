// Reads exported drawings back with libxml2, pdf.js and dxf-parser.
import DxfParser from 'dxf-parser';
import { XmlDocument, type XmlElement } from 'libxml2-wasm';
import { getDocumentProxy, getResolvedPDFJS } from 'unpdf';

export const lengthOf = (points) =>
  points.slice(1).reduce((total, [x, y], i) => total + Math.hypot(x - points[i][0], y - points[i][1]), 0);
type Loose = ReturnType<typeof JSON.parse>;

// pdf.js needs this for its fonts, and Node 20 lacks it.
if (!('transferToFixedLength' in ArrayBuffer.prototype))
  Object.defineProperty(ArrayBuffer.prototype, 'transferToFixedLength', {
    value(length) {
      return this.slice(0, length);
    },
  });

const MM = 25.4 / 72;

export function readSvg(bytes) {
  const document = XmlDocument.fromBuffer(bytes);
  const all = (path) => document.find(path) as XmlElement[];
  const of = (element, name) => element.attr(name)?.value;
  const [, , width] = of(document.root, 'viewBox').split(' ');
  const perUnit = Number(/^(.*)mm$/.exec(of(document.root, 'width'))![1]) / width;
  const read = {
    segments: all('//*[@data-segment]').map((each) => ({
      name: of(each, 'data-segment'),
      stated: of(each, 'data-length-mm'),
      points: of(each, 'points')
        .split(' ')
        .map((point) => point.split(',').map((value) => value * perUnit)),
    })),
    texts: all('//*[local-name()="text"]').map((each) => each.content),
    elements: new Set(all('//*').map((each) => each.name)),
    images: all('//@*[local-name()="href"]').map((each) => each.value),
  };
  document.dispose();
  return read;
}

export function readDxf(bytes) {
  const { entities, header } = Object(new DxfParser().parseSync(new TextDecoder().decode(bytes)));
  const decoded = (text) => text.replace(/\\U\+(.{4})/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
  return {
    header,
    segments: entities
      .filter((each) => each.layer === 'SEGMENTS')
      .map((each) => ({
        name: decoded(each.extendedData.customStrings.join('')),
        points: each.vertices.map(({ x, y }) => [x, y]),
      })),
    texts: entities.filter((each) => each.type === 'TEXT').map((each) => decoded(String(each.text))),
  };
}

/** Points are in mm on the paper. pdf.js does not hand on a mark's properties, so segments come in order, unnamed. */
export async function readPdf(bytes) {
  const [{ OPS, Util }, document] = [await getResolvedPDFJS(), await getDocumentProxy(bytes.slice(), { verbosity: 0 })];
  const pages: Loose[] = [];
  for (let number = 1; number <= document.numPages; number++) {
    const page = await document.getPage(number);
    const { fnArray, argsArray } = await page.getOperatorList();
    const unit = page.userUnit * MM;
    const [stack, paths, texts]: Loose[][] = [[[unit, 0, 0, unit, 0, 0]], [], []];
    let isSegment = false;
    fnArray.forEach((operator, i) => {
      const [given, [a, b, c, d, e, f]] = [argsArray[i], stack.at(-1)];
      if (operator === OPS.save) stack.push(stack.at(-1));
      if (operator === OPS.restore) stack.pop();
      if (operator === OPS.transform) stack.push(Util.transform(stack.pop(), given));
      if (operator === OPS.beginMarkedContentProps) isSegment = (given[0].name ?? given[0]) === 'Segment';
      if (operator === OPS.endMarkedContent) isSegment = false;
      if (operator === OPS.showText) texts.push(given[0].map((glyph) => glyph.unicode).join(''));
      if (operator !== OPS.constructPath) return;
      const [data, points]: Loose[] = [given[1][0] ?? [], []];
      for (let k = 0; data[k] < 2; k += 3)
        points.push([a * data[k + 1] + c * data[k + 2] + e, b * data[k + 1] + d * data[k + 2] + f]);
      paths.push({ points, isSegment });
    });
    pages.push({
      size: page.view.slice(2).map((side) => side * unit),
      paths,
      texts,
      segments: paths.filter((each) => each.isSegment),
    });
  }
  return pages;
}
