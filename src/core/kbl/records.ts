// Converts the administrative data: changes, approvals, creation and external documents.
import { draft, type Draft, type DraftValues } from '../document/draft';
import type * as V from '../model/classes.generated';
import type { Conversion } from './conversion';
import { textMeans } from './free-text';
import { partVersionId } from './identity';
import type { Kbl } from './source/source';
import { descriptionsOf, externalDocuments, propertiesOf, property } from './values';

/** KBL's dates are free text. An unambiguous text becomes a date, and any other becomes a custom property. */
function dateOf(element: Kbl, field: string): { date?: string; CustomProperty: Draft<V.CustomProperty>[] } {
  const text = element.text(field);
  const iso = (text ?? '')
    .replace(/^(\d\d)\.(\d\d)\.(\d{4})$/, '$3-$2-$1')
    .replace(/^(\d{4}-\d\d-\d\d)$/, '$1T00:00:00');
  const day = new Date(`${iso.slice(0, 19)}Z`);
  const isDate =
    /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-](0\d|1[0-3]):[0-5]\d)?$/.test(iso) &&
    day.toJSON()?.startsWith(iso.slice(0, 19));
  return isDate && !iso.startsWith('0000')
    ? { date: iso, CustomProperty: [] }
    : { CustomProperty: property(field, text) };
}

function person(element: Kbl, name: string, department: string): Draft<V.Person> | undefined {
  const [LastName, Department] = [element.text(name), element.text(department)];
  return (LastName ?? Department) ? draft('Person', { LastName, Department }) : undefined;
}

export function changeOf(c: Conversion, change: Kbl): Draft<V.ChangeDescription> {
  const { date, CustomProperty } = dateOf(change, 'Change_date');
  const values = {
    Identification: change.text('Id'),
    Description: descriptionsOf(c, change),
    RelatedChangeRequest: change.text('Change_request'),
    ResponsibleDesigner: person(change, 'Responsible_designer', 'Designer_department'),
    Approver: person(change, 'Approver_name', 'Approver_department'),
    ReferencedExternalDocuments: externalDocuments(change),
  };
  return draft('ChangeDescription', { ...values, ChangeDate: date, CustomProperty });
}

/** A KBL approval has no status. It counts as approved, unless its type says otherwise. */
function statusOf(c: Conversion, type: string | undefined): string {
  if (textMeans(type, 'withdrawn')) return 'Withdrawn';
  if (textMeans(type, 'unapproved')) return 'NotYetApproved';
  if (type !== undefined && !textMeans(type, 'approved'))
    c.noteOn(type, 'An approval of unknown type was read as approved');
  return 'Approved';
}

export function recordsOf(
  c: Conversion,
  part: Kbl,
): DraftValues<V.PartVersion> & { CustomProperty: Draft<V.CustomProperty>[] } {
  const applied = (tag: string): Kbl[] => c.referrers(part, 'Is_applied_to').filter((each) => each.tag === tag);
  const Approval = applied('Approval').map((approval) => {
    // Reading the reference marks it as carried.
    approval.refs('Is_applied_to');
    const { date, CustomProperty } = dateOf(approval, 'Date');
    const Permitter = person(approval, 'Name', 'Department');
    const Permission = draft('Permission', {
      Permission: approval.text('Type_of_approval'),
      PermissionDate: date,
      Permitter,
      CustomProperty,
    });
    return draft('Approval', { Status: statusOf(c, approval.peek('Type_of_approval')), Permission });
  });
  const [creation] = applied('Creation');
  creation?.refs('Is_applied_to');
  const created = creation && dateOf(creation, 'Date');
  const isDated = created?.date !== undefined;
  // A VEC Creation requires its date.
  const undated =
    creation && !isDated
      ? ['Date', 'Name', 'Department'].flatMap((field) => property(`Creation.${field}`, creation.text(field)))
      : [];
  return {
    Approval,
    Creation: isDated
      ? draft('Creation', { CreationDate: created.date, Creator: person(creation!, 'Name', 'Department') })
      : undefined,
    ChangeDescription: part.children('Change').map((change) => changeOf(c, change)),
    CustomProperty: undated,
  };
}

export function addExternalDocuments(c: Conversion): void {
  for (const reference of c.root.children('External_reference')) {
    const values = {
      CompanyName: c.harness?.peek('Company_name'),
      DocumentNumber: reference.text('Document_number'),
      DocumentType: reference.text('Document_type'),
      DocumentVersion: reference.text('Change_level'),
      FileName: reference.text('File_name'),
      Location: reference.text('Location'),
      DataFormat: reference.text('Data_format'),
      CreatingSystem: reference.text('Creating_system'),
      ReferencedPart: c
        .referrers(reference, 'External_references')
        .flatMap((each) => (each.child('Part_number') ? partVersionId(c, each) : [])),
      CustomProperty: propertiesOf(reference),
    };
    c.documents.push(draft('DocumentVersion', values, c.carry('DocumentVersion', reference)));
  }
}
