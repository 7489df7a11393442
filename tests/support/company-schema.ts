// A made-up company's XSD, and a small file to go with it.
import { VEC_NAMESPACE } from '../../src/core/model/schema';

export const xsd = (content) =>
  `<?xml version="1.0"?>\n<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:vec="${VEC_NAMESPACE}" targetNamespace="${VEC_NAMESPACE}">\n${content}</xs:schema>`;

const ID = '<xs:attribute name="id"/>';
const rest = '<xs:any processContents="skip" minOccurs="0" maxOccurs="unbounded"/>';

/** Each part number must be six digits. It needs `NUMBERS`. */
export const company = (location = 'numbers.xsd') =>
  xsd(`<xs:include schemaLocation="${location}"/>
<xs:element name="VecContent"><xs:complexType><xs:sequence><xs:element name="VecVersion"/>
<xs:element name="PartVersion" maxOccurs="unbounded"><xs:complexType><xs:sequence>
<xs:element name="CompanyName"/><xs:element name="PartNumber" type="vec:Number"/>${rest}
</xs:sequence>${ID}</xs:complexType></xs:element></xs:sequence>${ID}</xs:complexType></xs:element>`);

export const NUMBERS = xsd(
  '<xs:simpleType name="Number"><xs:restriction base="xs:string"><xs:pattern value="\\d{6}"/></xs:restriction></xs:simpleType>',
);

/** Its content starts on line 3. */
export const vecXml = (content, version = '2.1.0') =>
  `<vec:VecContent xmlns:vec="${VEC_NAMESPACE}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" id="root">
<VecVersion>${version}</VecVersion>
${content}
</vec:VecContent>`;

export const partXml = (number, id = `p${number}`) =>
  `<PartVersion id="${id}"><CompanyName>Müller</CompanyName><PartNumber>${number}</PartNumber><PartVersion>1</PartVersion><PrimaryPartType>Other</PrimaryPartType></PartVersion>`;

export const partsXml = (...numbers) => vecXml(numbers.map((number) => partXml(number)).join('\n'));
