/** For each reference field, the KBL elements that it may point at. VEC has no counterpart for any other target. */
export const TARGETS = new Map(
  Object.entries({
    Allowed_inserts: ['Component_box'],
    Assigned_wire: ['General_wire_occurrence', 'Core_occurrence'],
    Cavities: ['Cavities'],
    Component_cavities: ['Component_cavities'],
    Contact_point: ['Contact_points'],
    Contacted_cavity: ['Cavities', 'Component_cavities'],
    External_reference: ['External_reference'],
    External_references: ['External_reference'],
    Mandatory_segments: ['Segment'],
    Modules: ['Module'],
    Replaced: ['Cavity_plug_occurrence'],
    Segments: ['Segment'],
    Unit_component: ['Unit'],
    Used_insets: ['Component_box_occurrence'],
  }),
);
