// The three kinds of field, as types that let the compiler check field names and what they lead to.
export interface Value {
  kind: 'value';
}
export interface Reference<T> {
  kind: 'reference';
  target: T;
}
export interface Owned<T> {
  kind: 'owned';
  target: T;
}

type FieldsOfKind<T, Kind> = { [F in keyof T]: T[F] extends { kind: Kind } ? F : never }[keyof T] & string;
export type ValueField<T> = FieldsOfKind<T, 'value'>;
export type ReferenceField<T> = FieldsOfKind<T, 'reference'>;
export type OwnedField<T> = FieldsOfKind<T, 'owned'>;
export type FieldTarget<T, F extends keyof T> = T[F] extends { target: infer U } ? U : never;
