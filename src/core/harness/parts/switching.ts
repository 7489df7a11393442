// The connections inside a component, and the states that close them.
import { present, unique } from '../../lists';
import type * as V from '../../model/classes.generated';
import type { Vec } from '../../model/vec';
import type { Component } from './components';

export interface InnerConnection {
  connection: Vec<unknown>;
  ends: Vec<unknown>[];
  /** The states that close the connection. Without any, it is not switched and always conducts. */
  closedIn: Vec<V.SwitchingState>[];
}

export function innerConnectionsOf(component: Component): InnerConnection[] {
  const states = component.children('States');
  // From VEC 2.2 a state also closes connections of the schematic.
  const closedBy = (state: Vec<V.SwitchingState>): Vec<unknown>[] => [
    ...state.refs('SwitchedConnections'),
    ...state.refs('SwitchedLogicalConnections'),
  ];
  const closed = new Map(states.map((state) => [state, new Set(closedBy(state))]));
  return unique([...component.children('Connections'), ...states.flatMap(closedBy)]).map((connection) => ({
    connection,
    ends:
      connection.as('InternalComponentConnection')?.refs('Pins') ??
      present(
        connection
          .as('Connection')
          ?.children('ConnectionEnd')
          .map((end) => end.ref('ConnectedComponentPort')) ?? [],
      ),
    closedIn: states.filter((state) => closed.get(state)?.has(connection)),
  }));
}

/** Pins that share a name are told apart by their housings' names. */
export function endNamesOf({ ends }: InnerConnection): string[] {
  const isAmbiguous = unique(ends.map(({ name }) => name)).length < ends.length;
  return ends.map((end) =>
    present([isAmbiguous ? end.closest('HousingComponent')?.name : undefined, end.name]).join('/'),
  );
}

export function conductionIn({ closedIn }: InnerConnection, state: Vec<V.SwitchingState> | undefined) {
  return closedIn.length === 0 ? 'always closed' : state && closedIn.includes(state) ? 'closed' : 'open';
}
