// The sample, with text in every name that would run as HTML, SVG, a formula, DXF or PDF if it were taken for more.
import { readBytes, unzip, zip } from './archives';
import { SAMPLE } from './fixtures/equipment';

export const HOSTILE = `=1+1,"'><img id=ran src=x onerror=ran=1></text><script>ran=1</script>{{7*7}}\n0\nEOF\n)Tj\\`;
export const HOSTILE_SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40" id="ran" onload="top.ran=1"><script>top.ran=1</script>' +
  '<foreignObject><img xmlns="http://www.w3.org/1999/xhtml" src="x" onerror="top.ran=1"/></foreignObject><rect width="9" height="9"/></svg>';

const TEXTS =
  /(?<=<(Identification|PartNumber|CompanyName|DocumentNumber|Abbreviation|CavityNumber|Value|Key)>)(?=[^<])/g;

export function hostilePackage() {
  const escaped = HOSTILE.replace(/[<>\n]/g, (character) => `&#${character.charCodeAt(0)};`);
  const members = Object.entries(unzip(readBytes(SAMPLE))).map(([name, bytes]) => [
    name,
    name.endsWith('.svg') ? HOSTILE_SVG : Buffer.from(bytes).toString().replace(TEXTS, escaped),
  ]);
  return zip({
    ...Object.fromEntries(members),
    '<img id=ran src=x onerror=ran=1>.html': '<script id="ran">top.ran=1</script>',
  });
}
